-- | Moving about in a file, and its size.
module Base.Handle.Position
  ( SeekMode (..), hSeek, hTell, hIsSeekable, hFileSize, hSetFileSize, isSeekable
  ) where

import Base.Handle
import Base.IOError
import Base.Prim
import Base.System
import Control.Monad (void)
import Data.Ix (Ix)

data SeekMode = AbsoluteSeek | RelativeSeek | SeekFromEnd
  deriving (Eq, Ord, Enum, Ix, Read, Show)

hSeek :: Handle -> SeekMode -> Integer -> IO ()
hSeek h mode offset = do
  distance <- narrow "hSeek" h offset
  whenSeekable "hSeek" h
  void (seek "hSeek" h mode distance)

hTell :: Handle -> IO Integer
hTell h = whenSeekable "hGetPosn" h >> toInteger <$> seek "hGetPosn" h RelativeSeek 0

hIsSeekable :: Handle -> IO Bool
hIsSeekable h = whenOpen "hIsSeekable" h >> isSeekable h

hFileSize :: Handle -> IO Integer
hFileSize h = do
  whenOpen "hFileSize" h
  here <- seek "hFileSize" h RelativeSeek 0
  size <- seek "hFileSize" h SeekFromEnd 0
  toInteger size <$ seek "hFileSize" h AbsoluteSeek here

hSetFileSize :: Handle -> Integer -> IO ()
hSetFileSize h size = do
  bytes <- narrow "hSetFileSize" h size
  whenOpen "hSetFileSize" h
  void (resizeFile (fileOf h) bytes >>= succeeded "hSetFileSize" h)

isSeekable :: Handle -> IO Bool
isSeekable (File file mode _ _ _)
  | mode /= AppendMode = not . isFailure <$> seekFile file 0 (fromEnum RelativeSeek)
isSeekable _ = return False

-- | A file that the system cannot seek in is left for 'seek' to find.
whenSeekable :: String -> Handle -> IO ()
whenSeekable location h = whenOpen location h >> case h of
  File _ AppendMode _ _ _ -> illegal location h "handle is not seekable"
  _ -> return ()

seek :: String -> Handle -> SeekMode -> Int -> IO Int
seek location h mode offset = seekFile (fileOf h) offset (fromEnum mode) >>= succeeded location h

succeeded :: String -> Handle -> Int -> IO Int
succeeded location h result
  | isFailure result = failOn h (systemError location result)
  | otherwise = return result

narrow :: String -> Handle -> Integer -> IO Int
narrow location h n
  | toInteger small == n = return small
  | otherwise = failOn h (plainError InvalidArgument location "Invalid argument")
  where
    small = fromInteger n
