-- | Reading from handles.
module Base.Handle.Input
  ( hGetChar, hGetLine, hLookAhead, hIsEOF, hWaitForInput, hGetContents, hGetContents'
  ) where

import Base.Handle
import Base.Handle.File (hClose)
import Base.Handle.Position (isSeekable)
import Base.IOError
import Base.Prim
import Base.System (stepBack)
import Base.Utf8
import Control.Monad (when)
import System.IO.Unsafe (unsafeInterleaveIO)

-- | The code of the next character, or 'endOfFile', or a failure.
nextCode :: Handle -> Settings -> IO Int
nextCode h settings = getByte (fileOf h) >>= complete
  where
    complete byte
      | byte == ord '\r' && settings `has` crlfIn = afterReturn (fileOf h)
      | byte < 0x80 || settings `has` bytewise = return byte
      | otherwise = decodeRest (fileOf h) byte

endOfFile :: Int
endOfFile = -1

afterReturn :: Int -> IO Int
afterReturn file = do
  byte <- getByte file
  if byte == ord '\n' then return byte else ord '\r' <$ when (byte >= 0) (stepBack file 1)
{-# NOINLINE afterReturn #-}

-- | Takes what 'nextCode' gave in place of a character.
failToRead :: String -> Handle -> Int -> IO a
failToRead location h result
  | result == malformed = failOn h (plainError InvalidArgument location "invalid byte sequence")
  | otherwise = checked location h result >> failOn h (plainError EOF location "")
{-# NOINLINE failToRead #-}

hGetChar :: Handle -> IO Char
hGetChar h = do
  code <- whenReadable "hGetChar" h >>= nextCode h
  if code < 0 then failToRead "hGetChar" h code else return $! unsafeChr code

hGetLine :: Handle -> IO String
hGetLine h = whenReadable location h >>= \settings -> line settings []
  where
    location = "hGetLine"
    line settings done = nextCode h settings >>= add
      where
        add code
          | code == ord '\n' || code == endOfFile && not (null done) = return $! reverse done
          | code < 0 = failToRead location h code
          | otherwise = let !c = unsafeChr code in line settings (c : done)

-- | As in GHC, this does not translate newlines.
hLookAhead :: Handle -> IO Char
hLookAhead h = do
  settings <- whenReadable "hLookAhead" h
  code <- nextCode h (settings `without` crlfIn)
  when (code < 0) (failToRead "hLookAhead" h code)
  stepBack (fileOf h) (if settings `has` bytewise then 1 else length (encode code))
  return $! unsafeChr code

hIsEOF :: Handle -> IO Bool
hIsEOF = isAtEnd "hIsEOF"

-- | Waits for as long as it takes: the primitives cannot ask whether input is there.
hWaitForInput :: Handle -> Int -> IO Bool
hWaitForInput h _ = do
  atEnd <- isAtEnd "hWaitForInput" h
  if atEnd then failToRead "hWaitForInput" h endOfFile else return True

isAtEnd :: String -> Handle -> IO Bool
isAtEnd location h = do
  byte <- whenReadable location h >> getByte (fileOf h)
  checked location h byte
  if byte < 0 then return True else False <$ stepBack (fileOf h) 1

hGetContents :: Handle -> IO String
hGetContents h = do
  _ <- whenReadable "hGetContents" h
  change h 0 semiClosed
  case h of
    File {} -> isSeekable h >>= \isStored -> inBlocks h (if isStored then 2048 else 1)
    _ -> oneByOne h

-- | Someone may be typing, so no byte is read before its character is needed.
oneByOne :: Handle -> IO String
oneByOne h = unsafeInterleaveIO $ do
  code <- settingsOf h >>= nextCode h
  if code < 0 then endContents h code else prepend code (oneByOne h)

-- | Reads as far ahead as GHC does, for programs that close a file once they have seen its start.
inBlocks :: Handle -> Int -> IO String
inBlocks h size = unsafeInterleaveIO $ do
  settings <- settingsOf h
  when (settings `has` closed) $
    failOn h (plainError IllegalOperation "hGetContents" "delayed read on closed handle")
  let block :: Int -> IO String
      block 0 = inBlocks h size
      block room = nextCode h settings >>= add
        where
          add code
            | code >= 0 = prepend code (block (room - 1))
            | code == endOfFile = endContents h code
            | otherwise = unsafeInterleaveIO (endContents h code)
  block size

prepend :: Int -> IO String -> IO String
prepend code more = do
  rest <- more
  let !c = unsafeChr code
  return (c : rest)

endContents :: Handle -> Int -> IO String
endContents h result
  | result == endOfFile = [] <$ hClose h
  | otherwise = failToRead "hGetContents" h result

hGetContents' :: Handle -> IO String
hGetContents' h = do
  text <- whenReadable "hGetContents'" h >> hGetContents h
  length text `seq` return text
