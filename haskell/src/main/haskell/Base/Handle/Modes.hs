-- | How a handle buffers, and how it ends lines.
module Base.Handle.Modes
  ( BufferMode (..), hSetBuffering, hGetBuffering, badBufferSize, isEager, isSentAt
  , Newline (..), NewlineMode (..), hSetNewlineMode
  , nativeNewline, nativeNewlineMode, noNewlineTranslation, universalNewlineMode
  ) where

import Base.Handle
import Base.IOError
import Base.Prim
import Control.Monad (when)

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
      | otherwise -> failOn h (badBufferSize location size)
  whenNotClosed location h
  change h buffering (number * negate buffering)
  when (canWrite h) (flushFile (fileOf h) >>= checked location h)
  where
    location = "hSetBuffering"

badBufferSize :: String -> Int -> IOError
badBufferSize location size =
  plainError InvalidArgument location ("illegal buffer size " ++ showsPrec 9 size "")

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
bufferingNumber settings = settings `quotInt` negate buffering

-- | Whether each operation ends by flushing. Standard output is never asked: in any mode, the
-- runtime flushes it before input, before an error and once a second.
isEager :: Handle -> Settings -> Bool
isEager File {} settings = bufferingNumber settings == 1 || bufferingNumber settings == 2
isEager _ _ = True

-- | Whether a character sends a text on, before the rest of that is evaluated.
isSentAt :: Settings -> Char -> Bool
isSentAt settings c = bufferingNumber settings == 1 || bufferingNumber settings == 2 && c == '\n'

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
