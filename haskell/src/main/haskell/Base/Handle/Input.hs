-- | Reading from handles.
module Base.Handle.Input
  ( getLine, hGetChar, hGetLine, hLookAhead, hIsEOF, hWaitForInput, hGetContents, hGetContents'
  , hReady, endOfFile
  ) where

import Base.Handle
import Base.Handle.File (hClose)
import Base.Handle.Position (isSeekable)
import Base.IOError
import Base.Prim
import Base.System (stepBack)
import Base.Time (delay, microseconds)
import Base.Utf8
import Base.Waiting (consoleIsReady, getByte)
import Control.Monad (when)
import System.IO.Unsafe (unsafeInterleaveIO)

-- | The code of the next character, or 'endOfFile', or a failure.
nextCode :: Handle -> IO Int
nextCode h = codecOf h >>= maybe (nextWithoutCodec h) takeCode

nextWithoutCodec :: Handle -> IO Int
nextWithoutCodec h = do
  byte <- getByte (fileOf h)
  if byte < 0x80 && byte /= ord '\r' then return byte else translate h byte

endOfFile :: Int
endOfFile = -1

-- | Takes a byte whose meaning depends on the handle's settings.
translate :: Handle -> Int -> IO Int
translate h byte = settingsOf h >>= meaning
  where
    meaning settings
      | byte >= 0x80 = if settings `has` bytewise then return byte else decodeRest (fileOf h) byte
      | settings `has` crlfIn = getByte (fileOf h) >>= afterReturn
      | otherwise = return byte
    afterReturn next
      | next == ord '\n' = return next
      | otherwise = ord '\r' <$ when (next >= 0) (stepBack (fileOf h) 1)
{-# NOINLINE translate #-}

-- | Takes what 'nextCode' gave in place of a character.
failToRead :: String -> Handle -> Int -> IO a
failToRead location h result
  | result == malformed = failOn h (plainError InvalidArgument location "invalid byte sequence")
  | otherwise = checked location h result >> failOn h (plainError EOF location "")
{-# NOINLINE failToRead #-}

hGetChar :: Handle -> IO Char
hGetChar h = do
  code <- whenReadable "hGetChar" h >> nextCode h
  if code < 0 then failToRead "hGetChar" h code else return $! unsafeChr code

getLine :: IO String
getLine = readLine nextWithoutCodec Stdin

hGetLine :: Handle -> IO String
hGetLine h = readLine nextCode h

readLine :: (Handle -> IO Int) -> Handle -> IO String
readLine next h = whenReadable location h >> line []
  where
    location = "hGetLine"
    line done = next h >>= add
      where
        add code
          | code == ord '\n' || code == endOfFile && not (null done) = return $! reverse done
          | code < 0 = failToRead location h code
          | otherwise = let !c = unsafeChr code in line (c : done)

-- | As in GHC, this does not translate newlines.
hLookAhead :: Handle -> IO Char
hLookAhead h = do
  code <- whenReadable "hLookAhead" h >> codecOf h >>= maybe peek peekCode
  if code < 0 then failToRead "hLookAhead" h code else return $! unsafeChr code
  where
    peek = do
      byte <- getByte (fileOf h)
      code <- if byte < 0x80 then return byte else translate h byte
      settings <- settingsOf h
      let size = if settings `has` bytewise then 1 else length (encode code)
      code <$ when (code >= 0) (stepBack (fileOf h) size)

hIsEOF :: Handle -> IO Bool
hIsEOF = isAtEnd "hIsEOF"

-- | Only the console can be asked whether input is there. Any other file is waited for.
hWaitForInput :: Handle -> Int -> IO Bool
hWaitForInput h milliseconds
  | milliseconds < 0 = inputWithin (return True) h
  | otherwise = inputWithin (microseconds >>= within . (+ 1000 * fromIntegral milliseconds)) h
  where
    within deadline = do
      isThere <- consoleIsReady
      now <- microseconds
      if isThere || now >= deadline then return isThere else delay 1000 >> within deadline

-- | It needs no clock.
hReady :: Handle -> IO Bool
hReady = inputWithin consoleIsReady

inputWithin :: IO Bool -> Handle -> IO Bool
inputWithin comes h = do
  isThere <- whenReadable location h >> if fileOf h == 0 then comes else return True
  atEnd <- if isThere then isAtEnd location h else return False
  if atEnd then failToRead location h endOfFile else return isThere
  where
    location = "hWaitForInput"

isAtEnd :: String -> Handle -> IO Bool
isAtEnd location h = do
  byte <- whenReadable location h >> getByte (fileOf h)
  checked location h byte
  if byte < 0 then return True else False <$ stepBack (fileOf h) 1

hGetContents :: Handle -> IO String
hGetContents h = do
  whenReadable "hGetContents" h
  change h 0 semiClosed
  case h of
    File {} -> isSeekable h >>= \isStored -> inBlocks h (if isStored then 2048 else 1)
    _ -> oneByOne h

-- | Someone may be typing, so no byte is read before its character is needed.
oneByOne :: Handle -> IO String
oneByOne h = unsafeInterleaveIO $ do
  code <- nextCode h
  if code < 0
    then endContents h code
    else let !c = unsafeChr code in (c :) <$> oneByOne h

-- | Reads as far ahead as GHC does, for programs that close a file once they have seen its start.
inBlocks :: Handle -> Int -> IO String
inBlocks h size = unsafeInterleaveIO $ do
  settings <- settingsOf h
  when (settings `has` closed) (illegal "hGetContents" h "delayed read on closed handle")
  block size []
  where
    block 0 done = inBlocks h size >>= after done
    block room done = nextCode h >>= add
      where
        add code
          | code >= 0 = let !c = unsafeChr code in block (room - 1) (c : done)
          | code == endOfFile = endContents h code >>= after done
          | otherwise = unsafeInterleaveIO (endContents h code) >>= after done
    after [] rest = return rest
    after (c : done) rest = after done (c : rest)

endContents :: Handle -> Int -> IO String
endContents h result
  | result == endOfFile = [] <$ hClose h
  | otherwise = failToRead "hGetContents" h result
{-# NOINLINE endContents #-}

hGetContents' :: Handle -> IO String
hGetContents' h = do
  text <- whenReadable "hGetContents'" h >> hGetContents h
  length text `seq` return text
