-- | What each value of @errno@ means. A board has no @strerror@, so the texts are here, as a
-- program that GHC has built prints them on Linux.
module Base.Errno.Meanings (kindOf, textOf) where

import Base.IOError (IOErrorType (..))
import Data.List (stripPrefix)
import Data.Maybe (mapMaybe)

kindOf :: Int -> IOErrorType
kindOf number
  | number `elem` [17, 106, 114, 115] = AlreadyExists
  | number == 5 = HardwareFault
  | number `elem` [25, 66, 108] = IllegalOperation
  | number `elem` [20, 21, 74] = InappropriateType
  | number == 4 = Interrupted
  | number `elem` [8, 9, 15, 22, 33, 36, 40, 60, 84, 88, 89, 107] = InvalidArgument
  | number `elem` [2, 3, 6, 10, 42, 61, 64, 101, 111, 112, 113] = NoSuchThing
  | number `elem` [1, 13, 27, 30, 122] = PermissionDenied
  | number `elem` [71, 91, 93] = ProtocolError
  | number `elem` [16, 26, 35, 98] = ResourceBusy
  | number `elem` [7, 11, 12, 23, 24, 28, 31, 37, 63, 87, 90, 105, 109] = ResourceExhausted
  | number `elem` [32, 43, 67, 70, 78, 100, 102, 104, 116] = ResourceVanished
  | number `elem` [62, 110] = TimeExpired
  | number `elem` [39, 69] = UnsatisfiedConstraints
  | number `elem` [18, 19, 29, 34, 38, 72, 92, 94, 95, 96, 97, 99] = UnsupportedOperation
  | otherwise = OtherError

-- | The texts are one literal, since a long one takes a byte for each character and a short one
-- takes eight.
textOf :: Int -> String
textOf number = case mapMaybe (stripPrefix (show number ++ " ")) (lines texts) of
  text : _ -> text
  [] -> "Unknown error " ++ show number
  where
    texts =
      "0 Success\n\
      \1 Operation not permitted\n\
      \2 No such file or directory\n\
      \3 No such process\n\
      \4 Interrupted system call\n\
      \5 Input/output error\n\
      \6 No such device or address\n\
      \7 Argument list too long\n\
      \8 Exec format error\n\
      \9 Bad file descriptor\n\
      \10 No child processes\n\
      \11 Resource temporarily unavailable\n\
      \12 Cannot allocate memory\n\
      \13 Permission denied\n\
      \14 Bad address\n\
      \15 Block device required\n\
      \16 Device or resource busy\n\
      \17 File exists\n\
      \18 Invalid cross-device link\n\
      \19 No such device\n\
      \20 Not a directory\n\
      \21 Is a directory\n\
      \22 Invalid argument\n\
      \23 Too many open files in system\n\
      \24 Too many open files\n\
      \25 Inappropriate ioctl for device\n\
      \26 Text file busy\n\
      \27 File too large\n\
      \28 No space left on device\n\
      \29 Illegal seek\n\
      \30 Read-only file system\n\
      \31 Too many links\n\
      \32 Broken pipe\n\
      \33 Numerical argument out of domain\n\
      \34 Numerical result out of range\n\
      \35 Resource deadlock avoided\n\
      \36 File name too long\n\
      \37 No locks available\n\
      \38 Function not implemented\n\
      \39 Directory not empty\n\
      \40 Too many levels of symbolic links\n\
      \42 No message of desired type\n\
      \43 Identifier removed\n\
      \44 Channel number out of range\n\
      \45 Level 2 not synchronized\n\
      \46 Level 3 halted\n\
      \47 Level 3 reset\n\
      \48 Link number out of range\n\
      \49 Protocol driver not attached\n\
      \50 No CSI structure available\n\
      \51 Level 2 halted\n\
      \52 Invalid exchange\n\
      \53 Invalid request descriptor\n\
      \54 Exchange full\n\
      \55 No anode\n\
      \56 Invalid request code\n\
      \57 Invalid slot\n\
      \59 Bad font file format\n\
      \60 Device not a stream\n\
      \61 No data available\n\
      \62 Timer expired\n\
      \63 Out of streams resources\n\
      \64 Machine is not on the network\n\
      \65 Package not installed\n\
      \66 Object is remote\n\
      \67 Link has been severed\n\
      \68 Advertise error\n\
      \69 Srmount error\n\
      \70 Communication error on send\n\
      \71 Protocol error\n\
      \72 Multihop attempted\n\
      \73 RFS specific error\n\
      \74 Bad message\n\
      \75 Value too large for defined data type\n\
      \76 Name not unique on network\n\
      \77 File descriptor in bad state\n\
      \78 Remote address changed\n\
      \79 Can not access a needed shared library\n\
      \80 Accessing a corrupted shared library\n\
      \81 .lib section in a.out corrupted\n\
      \82 Attempting to link in too many shared libraries\n\
      \83 Cannot exec a shared library directly\n\
      \84 Invalid or incomplete multibyte or wide character\n\
      \85 Interrupted system call should be restarted\n\
      \86 Streams pipe error\n\
      \87 Too many users\n\
      \88 Socket operation on non-socket\n\
      \89 Destination address required\n\
      \90 Message too long\n\
      \91 Protocol wrong type for socket\n\
      \92 Protocol not available\n\
      \93 Protocol not supported\n\
      \94 Socket type not supported\n\
      \95 Operation not supported\n\
      \96 Protocol family not supported\n\
      \97 Address family not supported by protocol\n\
      \98 Address already in use\n\
      \99 Cannot assign requested address\n\
      \100 Network is down\n\
      \101 Network is unreachable\n\
      \102 Network dropped connection on reset\n\
      \103 Software caused connection abort\n\
      \104 Connection reset by peer\n\
      \105 No buffer space available\n\
      \106 Transport endpoint is already connected\n\
      \107 Transport endpoint is not connected\n\
      \108 Cannot send after transport endpoint shutdown\n\
      \109 Too many references: cannot splice\n\
      \110 Connection timed out\n\
      \111 Connection refused\n\
      \112 Host is down\n\
      \113 No route to host\n\
      \114 Operation already in progress\n\
      \115 Operation now in progress\n\
      \116 Stale file handle\n\
      \117 Structure needs cleaning\n\
      \118 Not a XENIX named type file\n\
      \119 No XENIX semaphores available\n\
      \120 Is a named type file\n\
      \121 Remote I/O error\n\
      \122 Disk quota exceeded\n\
      \123 No medium found\n\
      \124 Wrong medium type\n\
      \125 Operation canceled\n\
      \126 Required key not available\n\
      \127 Key has expired\n\
      \128 Key has been revoked\n\
      \129 Key was rejected by service\n\
      \130 Owner died\n\
      \131 State not recoverable\n\
      \132 Operation not possible due to RF-kill\n\
      \133 Memory page has hardware error"
{-# NOINLINE textOf #-}
