-- | Input and output through handles.
module System.IO
  ( IO, fixIO, FilePath, Handle, stdin, stdout, stderr
    -- * Opening and closing
  , IOMode (..), withFile, openFile, hClose, withBinaryFile, openBinaryFile
  , readFile, readFile', writeFile, appendFile
  , openTempFile, openBinaryTempFile
  , openTempFileWithDefaultPermissions, openBinaryTempFileWithDefaultPermissions
    -- * Sizes and positions
  , hFileSize, hSetFileSize, hIsEOF, isEOF
  , HandlePosn, hGetPosn, hSetPosn, SeekMode (..), hSeek, hTell
    -- * Properties
  , hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsSeekable
  , hIsTerminalDevice, hSetEcho, hGetEcho, hShow
  , BufferMode (..), hSetBuffering, hGetBuffering, hFlush
    -- * Text
  , hWaitForInput, hReady, hGetChar, hGetLine, hLookAhead, hGetContents, hGetContents'
  , hPutChar, hPutStr, hPutStrLn, hPrint
  , interact, putChar, putStr, putStrLn, print
  , getChar, getLine, getContents, getContents', readIO, readLn
    -- * Bytes
  , hPutBuf, hPutBufNonBlocking, hGetBuf, hGetBufSome, hGetBufNonBlocking
    -- * Encodings and newlines
  , hSetBinaryMode, hSetEncoding, hGetEncoding
  , TextEncoding, utf8, latin1, char8, localeEncoding, mkTextEncoding
  , utf8_bom, utf16, utf16le, utf16be, utf32, utf32le, utf32be
  , hSetNewlineMode, Newline (..), nativeNewline
  , NewlineMode (..), noNewlineTranslation, universalNewlineMode, nativeNewlineMode
  ) where

import Base.Exception (throw)
import Base.Exception.Others (FixIOException (..))
import Base.Handle
import Base.Handle.Bytes
import Base.Handle.Codecs
import Base.Handle.Encoding
import Base.Handle.File
import Base.Handle.Input
import Base.Handle.Modes
import Base.Handle.Output
import Base.Handle.Position
import Base.IOError (IOErrorType (NoSuchThing), plainError)
import Base.Prim (isTerminal)
import Control.Monad (void)
import Data.Char (toUpper)
import Data.IORef
import System.IO.Unsafe (unsafeInterleaveIO)

stdin, stdout, stderr :: Handle
stdin = Stdin
stdout = Stdout
stderr = Stderr

fixIO :: (a -> IO a) -> IO a
fixIO action = do
  cell <- newIORef (throw FixIOException)
  result <- unsafeInterleaveIO (readIORef cell) >>= action
  result <$ writeIORef cell result

readFile' :: FilePath -> IO String
readFile' path = withFile path ReadMode hGetContents'

getContents' :: IO String
getContents' = hGetContents' Stdin

isEOF :: IO Bool
isEOF = hIsEOF Stdin

data HandlePosn = HandlePosn Handle Integer
  deriving (Eq)

instance Show HandlePosn where
  showsPrec _ (HandlePosn h position) = shows h . showString " at position " . shows position

hGetPosn :: Handle -> IO HandlePosn
hGetPosn h = HandlePosn h <$> hTell h

hSetPosn :: HandlePosn -> IO ()
hSetPosn (HandlePosn h position) = hSeek h AbsoluteSeek position

hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsTerminalDevice :: Handle -> IO Bool
hIsOpen h = not . (`has` (closed + semiClosed)) <$> settingsOf h
hIsClosed h = (`has` closed) <$> settingsOf h
hIsReadable h = canRead h <$ whenOpen "hIsReadable" h
hIsWritable h = canWrite h <$ whenOpen "hIsWritable" h
hIsTerminalDevice h = whenNotClosed "hIsTerminalDevice" h >> (/= 0) <$> isTerminal (fileOf h)

-- | The primitives cannot change a terminal's modes, so it always echoes.
hSetEcho :: Handle -> Bool -> IO ()
hSetEcho h _ = void (hIsTerminalDevice h)

hGetEcho :: Handle -> IO Bool
hGetEcho = hIsTerminalDevice

hShow :: Handle -> IO String
hShow h = do
  settings <- settingsOf h
  if settings `has` closed then return "{closed}" else describe settings <$> hGetBuffering h
  where
    describe settings mode =
      concat ["{loc=", nameOf h, ",type=", access settings, ",buffering=", buffer mode, "}"]
    access settings
      | settings `has` semiClosed = "semi-closed"
      | File _ AppendMode _ _ _ <- h = "writable (append)"
      | canRead h = if canWrite h then "read-writable" else "readable"
      | otherwise = "writable"
    buffer NoBuffering = "none"
    buffer LineBuffering = "line"
    buffer (BlockBuffering size) = "block (" ++ maybe "2048" show size ++ ")"

mkTextEncoding :: String -> IO TextEncoding
mkTextEncoding name = maybe unknown return (lookup [toUpper c | c <- name, c /= '-'] encodings)
  where
    unknown = ioError (plainError NoSuchThing "mkTextEncoding" ("unknown encoding:" ++ name))
    encodings =
      [ ("UTF8", utf8), ("ISO88591", latin1), ("LATIN1", latin1)
      , ("UTF16", utf16), ("UTF16LE", utf16le), ("UTF16BE", utf16be)
      , ("UTF32", utf32), ("UTF32LE", utf32le), ("UTF32BE", utf32be)
      ]
