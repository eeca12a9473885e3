-- | Writing to handles. Standard output has a path of its own, which is short unless its settings
-- are unusual.
module Base.Handle.Output
  ( putChar, putStr, putStrLn, hPutChar, hPutStr, hPutStrLn, hPrint, hFlush
  ) where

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

putStrLn :: String -> IO ()
putStrLn text = putStr text >> putNewline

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
  codec <- codecOf h
  case codec of
    Nothing -> go text
    Just coded -> putText coded location text
  settings <- settingsOf h
  when (isEager h settings) (hFlush h)
  where
    go [] = return ()
    go (c : cs) = c `seq` quickly c >> go cs
    -- Evaluating a character may close the handle, so the settings are read after that.
    quickly c = do
      settings <- settingsOf h
      if ord c < 0x80 && not (settings `has` (closed + crlfOut))
        then putByte (fileOf h) (ord c) >>= checked location h
        else write location h c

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
