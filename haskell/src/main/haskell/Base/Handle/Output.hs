-- | Writing to handles. Standard output has a path of its own, which is short unless its settings
-- are unusual.
module Base.Handle.Output (putChar, putStr, hPutChar, hPutStr, hPutStrLn, hPrint, hFlush) where

import Base.Handle
import Base.Handle.Modes (isEager)
import Base.Prim
import Base.Utf8 (encode)
import Control.Monad (when)

putChar :: Char -> IO ()
putChar c = do
  settings <- settingsOf Stdout
  if settings `without` buffering == 0 then emitChar c else putUnusually c

putUnusually :: Char -> IO ()
putUnusually c = write "hPutStr" Stdout c
{-# NOINLINE putUnusually #-}

putStr :: String -> IO ()
putStr [] = return ()
putStr (c : cs) = putChar c >> putStr cs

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
  settings <- whenWritable location h
  mapM_ (write location h) text
  when (isEager h settings) (hFlush h)

-- | Evaluating the character may close the handle, so the check comes after that.
write :: String -> Handle -> Char -> IO ()
write location h !c = do
  settings <- whenOpen location h
  when (c == '\n' && settings `has` crlfOut) (byte (ord '\r'))
  if ord c < 0x80 || settings `has` bytewise
    then byte (andInt (ord c) 0xFF)
    else case h of
      Stdout -> emitChar c
      _ -> mapM_ byte (encode (ord c))
  where
    byte value = putByte (fileOf h) value >>= checked location h
