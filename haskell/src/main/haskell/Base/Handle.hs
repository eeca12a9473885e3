-- | Handles, their settings, and the checks that come before an operation.
--
-- The standard handles are plain constructors. In a program that opens no file, the optimiser sees
-- that there is never a 'File', and drops whatever is written for one.
module Base.Handle
  ( Handle (..), IOMode (..), fileOf, nameOf, canRead, canWrite
  , Settings, has, without, closed, semiClosed, bytewise, binary, crlfIn, crlfOut, buffering
  , settingsOf, change, Codec (..), codecOf
  , whenNotClosed, whenOpen, whenReadable, whenWritable, failOn, illegal, checked
  ) where

import Base.Handle.Encoding (TextEncoding)
import Base.IOError
import Base.Prim
import Base.System (isFailure, systemError)
import Control.Monad (unless, when)
import Data.IORef
import Data.Ix (Ix)

data Handle
  = Stdin
  | Stdout
  | Stderr
  | File !Int !IOMode !(IORef Settings) !(IORef (Maybe Codec)) FilePath

data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode
  deriving (Eq, Ord, Enum, Ix, Read, Show)

instance Eq Handle where
  File _ _ one _ _ == File _ _ other _ _ = one == other
  one == other = fileOf one == fileOf other

instance Show Handle where
  showsPrec _ h = showString "{handle: " . showString (nameOf h) . showChar '}'

-- | The operating system's number.
fileOf :: Handle -> Int
fileOf Stdin = 0
fileOf Stdout = 1
fileOf Stderr = 2
fileOf (File file _ _ _ _) = file

nameOf :: Handle -> FilePath
nameOf Stdin = "<stdin>"
nameOf Stdout = "<stdout>"
nameOf Stderr = "<stderr>"
nameOf (File _ _ _ _ path) = path

canRead, canWrite :: Handle -> Bool
canRead Stdin = True
canRead (File _ mode _ _ _) = mode == ReadMode || mode == ReadWriteMode
canRead _ = False
canWrite Stdin = False
canWrite (File _ mode _ _ _) = mode /= ReadMode
canWrite _ = True

-- Settings

-- | What can change about any handle, as bits. A new handle has none of them.
type Settings = Int

closed, semiClosed, bytewise, binary, crlfIn, crlfOut :: Settings
closed = 1
semiClosed = 2
bytewise = 4 -- A character is one byte: in Latin-1, or in binary mode.
binary = 8
crlfIn = 16
crlfOut = 32

-- | All higher bits: they hold a number for the mode of buffering.
buffering :: Settings
buffering = -64

-- | Whether any of the bits is set.
has :: Settings -> Settings -> Bool
has settings bits = andInt settings bits /= 0

without :: Settings -> Settings -> Settings
without settings bits = andInt settings (complementInt bits)

settingsOf :: Handle -> IO Settings
settingsOf (File _ _ settings _ _) = readIORef settings
settingsOf h = readSettings (fileOf h)

-- | Clears the first bits, and sets the second.
change :: Handle -> Settings -> Settings -> IO ()
change h old new = do
  settings <- settingsOf h
  let !changed = orInt (settings `without` old) new
  case h of
    File _ _ cell _ _ -> writeIORef cell changed
    _ -> writeSettings (fileOf h) changed

-- | How one file is read and written in an encoding that is neither UTF-8 nor Latin-1. As with
-- 'File', a program that never makes one does not carry the code that would use it.
data Codec = Codec
  { encodingOf :: TextEncoding
  , takeCode :: IO Int
  , peekCode :: IO Int
  , putText :: String -> String -> IO () -- ^ First takes the name of the operation.
  }

codecOf :: Handle -> IO (Maybe Codec)
codecOf (File _ _ _ codec _) = readIORef codec
codecOf _ = return Nothing

-- Checks. Each takes the name of the operation, for its message.

whenNotClosed, whenOpen, whenReadable, whenWritable :: String -> Handle -> IO ()
whenNotClosed location h = do
  settings <- settingsOf h
  when (settings `has` closed) (illegal location h "handle is closed")
whenOpen location h = do
  settings <- settingsOf h
  if settings `has` semiClosed
    then illegal location h "handle is semi-closed"
    else whenNotClosed location h
whenReadable location h = do
  whenOpen location h
  unless (canRead h) (illegal location h "handle is not open for reading")
whenWritable location h = do
  if canRead h then whenOpen location h else whenNotClosed location h
  unless (canWrite h) (illegal location h "handle is not open for writing")

illegal :: String -> Handle -> String -> IO a
illegal location h detail = failOn h (plainError IllegalOperation location detail)
{-# NOINLINE illegal #-}

failOn :: Handle -> IOError -> IO a
failOn h (IOError kind location detail _ _) =
  ioError (IOError kind location detail (Just h) (Just (nameOf h)))

-- | Looks at the result of reading, writing, flushing or closing. If the console fails at those,
-- the runtime ends the program by itself.
checked :: String -> Handle -> Int -> IO ()
checked location h@File {} result | isFailure result = failOn h (systemError location result)
checked _ _ _ = return ()
