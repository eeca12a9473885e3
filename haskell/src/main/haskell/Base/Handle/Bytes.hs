-- | Moving bytes between a handle and memory, past the handle's encoding and newline mode.
module Base.Handle.Bytes
  ( hPutBuf, hPutBufNonBlocking, hGetBuf, hGetBufSome, hGetBufNonBlocking
  ) where

import Base.Array (upTo)
import Base.Handle
import Base.Handle.Modes (badBufferSize, isEager)
import Base.Handle.Output (hFlush)
import Base.Handle.Position (isSeekable)
import Base.IOError
import Base.Pointer
import Base.Prim
import Base.Waiting (getByte)
import Control.Monad (when)

hPutBuf :: Handle -> Ptr a -> Int -> IO ()
hPutBuf h (Ptr start) count = transfer location h count () $ do
  whenWritable location h
  upTo count $ \k ->
    peekInteger (plusAddress start k) 1 >>= putByte (fileOf h) >>= checked location h
  case h of
    Stdout -> endText
    _ -> settingsOf h >>= \settings -> when (isEager h settings) (hFlush h)
  where
    location = "hPutBuf"

-- | Waits for as long as it takes: the primitives cannot ask whether there is room.
hPutBufNonBlocking :: Handle -> Ptr a -> Int -> IO Int
hPutBufNonBlocking h p count = count <$ hPutBuf h p count

hGetBuf, hGetBufSome, hGetBufNonBlocking :: Handle -> Ptr a -> Int -> IO Int
hGetBuf = receive "hGetBuf"
hGetBufSome = receiveSome "hGetBufSome"
hGetBufNonBlocking = receiveSome "hGetBufNonBlocking"

-- | A second byte may never come unless the first is answered. Only a stored file is sure not to
-- wait.
receiveSome :: String -> Handle -> Ptr a -> Int -> IO Int
receiveSome location h p count = do
  isStored <- when (count > 0) (whenReadable location h) >> isStoredFile
  receive location h p (if isStored then count else min 1 count)
  where
    isStoredFile = if count > 1 then isSeekable h else return False

receive :: String -> Handle -> Ptr a -> Int -> IO Int
receive location h (Ptr start) count = transfer location h count 0 (whenReadable location h >> go 0)
  where
    go k
      | k == count = return k
      | otherwise = do
          byte <- getByte (fileOf h)
          if byte < 0
            then k <$ checked location h byte
            else pokeInteger (plusAddress start k) 1 byte >> go (k + 1)

-- | Takes a count, the result if that is 0, and the action if it is more.
transfer :: String -> Handle -> Int -> a -> IO a -> IO a
transfer location h count nothing action
  | count > 0 = action
  | count == 0 = return nothing
  | otherwise = ioError (badBufferSize location count) {errorHandle = Just h}
