-- | How a handle buffers, encodes characters and ends lines.
module Base.Handle.Modes
  ( BufferMode (..), hSetBuffering, hGetBuffering, isEager
  , TextEncoding, utf8, latin1, char8, localeEncoding, mkTextEncoding
  , hSetEncoding, hGetEncoding, hSetBinaryMode
  , Newline (..), NewlineMode (..), hSetNewlineMode
  , nativeNewline, nativeNewlineMode, noNewlineTranslation, universalNewlineMode
  ) where

import Base.Handle
import Base.IOError
import Base.Prim
import Control.Monad (when)
import Data.Char (toUpper)

-- Buffering

data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int)
  deriving (Eq, Ord, Read, Show)

hSetBuffering :: Handle -> BufferMode -> IO ()
hSetBuffering h mode = do
  number <- case mode of
    NoBuffering -> return 1
    LineBuffering -> return 2
    BlockBuffering Nothing -> return 3
    BlockBuffering (Just size)
      | size > 0 -> return (3 + min size 0x1000000)
      | otherwise -> failOn h (plainError InvalidArgument location (badSize size))
  whenNotClosed location h
  change h buffering (number * negate buffering)
  when (canWrite h) (flushFile (fileOf h) >>= checked location h)
  where
    location = "hSetBuffering"
    badSize size = "illegal buffer size " ++ showsPrec 9 size ""

hGetBuffering :: Handle -> IO BufferMode
hGetBuffering h = do
  whenNotClosed "hGetBuffering" h
  settings <- settingsOf h
  terminal <- isTerminal (fileOf h)
  return $ case bufferingNumber settings of
    0 | Stderr <- h -> NoBuffering
      | terminal /= 0 -> LineBuffering
      | otherwise -> BlockBuffering Nothing
    1 -> NoBuffering
    2 -> LineBuffering
    3 -> BlockBuffering Nothing
    number -> BlockBuffering (Just (number - 3))

-- | Is 0 until the program chooses a mode.
bufferingNumber :: Settings -> Int
bufferingNumber settings = settings `div` negate buffering

-- | Whether each operation ends by flushing. Standard output is never asked: in any mode, the
-- runtime flushes it before input, before an error and once a second.
isEager :: Handle -> Settings -> Bool
isEager File {} settings = bufferingNumber settings == 1 || bufferingNumber settings == 2
isEager _ _ = True

-- Encodings

data TextEncoding = Utf8 | Latin1

instance Show TextEncoding where
  show Utf8 = "UTF-8"
  show Latin1 = "ISO-8859-1"

utf8, localeEncoding, latin1, char8 :: TextEncoding
utf8 = Utf8
localeEncoding = Utf8
latin1 = Latin1
char8 = Latin1

mkTextEncoding :: String -> IO TextEncoding
mkTextEncoding name = case [toUpper c | c <- name, c /= '-'] of
  "UTF8" -> return Utf8
  "ISO88591" -> return Latin1
  "LATIN1" -> return Latin1
  _ -> ioError (plainError NoSuchThing "mkTextEncoding" ("unknown encoding:" ++ name))

hSetEncoding :: Handle -> TextEncoding -> IO ()
hSetEncoding h Utf8 = change h (binary + bytewise) 0
hSetEncoding h Latin1 = change h binary bytewise

hGetEncoding :: Handle -> IO (Maybe TextEncoding)
hGetEncoding h = encoding <$> settingsOf h
  where
    encoding settings
      | settings `has` binary = Nothing
      | settings `has` bytewise = Just Latin1
      | otherwise = Just Utf8

hSetBinaryMode :: Handle -> Bool -> IO ()
hSetBinaryMode h isBinary =
  change h (binary + bytewise + crlfIn + crlfOut) (if isBinary then binary + bytewise else 0)

-- Newlines

data Newline = LF | CRLF
  deriving (Eq, Ord, Read, Show)

data NewlineMode = NewlineMode {inputNL :: Newline, outputNL :: Newline}
  deriving (Eq, Ord, Read, Show)

nativeNewline :: Newline
nativeNewline = LF

nativeNewlineMode, noNewlineTranslation, universalNewlineMode :: NewlineMode
nativeNewlineMode = NewlineMode nativeNewline nativeNewline
noNewlineTranslation = NewlineMode LF LF
universalNewlineMode = NewlineMode CRLF nativeNewline

hSetNewlineMode :: Handle -> NewlineMode -> IO ()
hSetNewlineMode h (NewlineMode input output) =
  change h (crlfIn + crlfOut) (bit crlfIn input + bit crlfOut output)
  where
    bit _ LF = 0
    bit setting CRLF = setting
