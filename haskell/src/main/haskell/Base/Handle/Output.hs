-- | Writing to handles. Standard output has a path of its own, which is short unless its settings
-- are unusual.
--
-- As in GHC, a buffered handle gets nothing of a text whose evaluation ends in a fault, unless that
-- is long. A file's text is evaluated ahead. Standard output takes each character at once, which
-- lets the text be fused away, and the runtime takes them back.
module Base.Handle.Output
  ( putChar, putStr, putStrLn, hPutChar, hPutStr, hPutStrLn, hPrint, hFlush
  ) where

import Base.Handle
import Base.Handle.Modes (isEager, isSentAt)
import Base.Prim
import Base.Utf8 (encode)
import Control.Monad (unless, when)

putChar :: Char -> IO ()
putChar c = draftChar c >> endText

draftChar :: Char -> IO ()
draftChar c = do
  settings <- settingsOf Stdout
  if settings `without` buffering == 0 then emitChar c else putUnusually c
  when (isSentAt settings c) endText

putUnusually :: Char -> IO ()
putUnusually c = write "hPutStr" Stdout c
{-# NOINLINE putUnusually #-}

putStr, putStrLn, draft :: String -> IO ()
putStr text = draft text >> endText
putStrLn text = draft text >> putNewline
draft [] = return ()
draft (c : cs) = draftChar c >> draft cs

putNewline :: IO ()
putNewline = putChar '\n'
{-# NOINLINE putNewline #-}

hPutChar :: Handle -> Char -> IO ()
hPutChar Stdout c = putChar c
hPutChar h c = writeAll "hPutChar" h [c]

hPutStr, hPutStrLn :: Handle -> String -> IO ()
hPutStr Stdout text = putStr text
hPutStr h text = writeAll "hPutStr" h text
hPutStrLn Stdout text = putStrLn text
hPutStrLn h text = hPutStr h (text ++ "\n")

hPrint :: Show a => Handle -> a -> IO ()
hPrint h x = hPutStrLn h (show x)

hFlush :: Handle -> IO ()
hFlush h = whenWritable "hFlush" h >> flushFile (fileOf h) >>= checked "hFlush" h

writeAll :: String -> Handle -> String -> IO ()
writeAll location h text = do
  whenWritable location h
  settings <- settingsOf h
  codec <- codecOf h
  case codec of
    Nothing -> inBlocks settings text
    Just coded -> inCodedBlocks coded settings text
  when (isEager h settings) (hFlush h)
  where
    inBlocks _ [] = return ()
    inBlocks settings rest = go rest (firstBlock h settings rest) >>= inBlocks settings
    inCodedBlocks coded settings rest = do
      let !(block, later) = splitAt (firstBlock h settings rest) rest
      putText coded location block
      unless (null later) (inCodedBlocks coded settings later)
    go :: String -> Int -> IO String
    go rest 0 = return rest
    go [] _ = return []
    go (c : cs) count = quickly c >> go cs (count - 1)
    -- Evaluating a character may close the handle, so the settings are read after that.
    quickly !c = do
      settings <- settingsOf h
      if ord c < 0x80 && not (settings `has` (closed + crlfOut))
        then putByte (fileOf h) (ord c) >>= checked location h
        else write location h c

-- | Evaluates the characters that reach a handle together, and counts them.
firstBlock :: Handle -> Settings -> String -> Int
firstBlock File {} settings = count 1
  where
    count :: Int -> String -> Int
    count n (!c : cs) | n < 2047 && not (isSentAt settings c) = count (n + 1) cs
    count n _ = n
firstBlock _ _ = const 1

write :: String -> Handle -> Char -> IO ()
write location h !c = do
  whenNotClosed location h
  settings <- settingsOf h
  when (c == '\n' && settings `has` crlfOut) (byte (ord '\r'))
  if ord c < 0x80 || settings `has` bytewise
    then byte (andInt (ord c) 0xFF)
    else case h of
      Stdout -> emitChar c
      _ -> mapM_ byte (encode (ord c))
  where
    byte value = putByte (fileOf h) value >>= checked location h
