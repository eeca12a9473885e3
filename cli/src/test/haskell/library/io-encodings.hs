-- UTF-16, UTF-32 and byte-order marks.
import Control.Monad (forM_, (>=>))
import Data.Maybe (fromMaybe)
import System.Environment (lookupEnv)
import System.IO

main :: IO ()
main = do
  folder <- fromMaybe "/tmp" <$> lookupEnv "TMPDIR"
  (path, new) <- openTempFile folder "flite-encodings.txt"
  hClose new
  let with mode encoding use = withFile path mode (\h -> hSetEncoding h encoding >> use h)
      showBytes = with ReadMode char8 hGetContents' >>= print . map fromEnum
      decode encoding bytes = do
        with WriteMode char8 (`hPutStr` bytes)
        with ReadMode encoding hGetContents' >>= print

  forM_ [utf8_bom, utf16, utf16le, utf16be, utf32, utf32le, utf32be] $ \encoding -> do
    with WriteMode encoding $ \h -> do
      hSetNewlineMode h (NewlineMode LF CRLF)
      hPutStrLn h "\r\233" >> hPutChar h '\x1F600'
    showBytes
    with ReadMode encoding $ \h -> do
      hSetNewlineMode h universalNewlineMode
      (,,,) <$> hGetEncoding h <*> hGetLine h <*> hLookAhead h <*> hGetContents h >>= print

  -- A mark chooses the order, may be missing, and is text anywhere but at the start.
  mapM_ (decode utf16) ["\255\254a\0\255\254", "\0a", ""]
  mapM_ (decode utf32) ["\255\254\0\0a\0\0\0", "\0\0\0a"]
  mapM_ (decode utf8_bom) ["a", "\239\187\191"]
  decode utf16be "\254\255"
  with WriteMode utf16 (`hPutStr` "") >> showBytes

  with WriteMode utf16le $ \h -> do
    hPutChar h '\233' >> hSetEncoding h utf8 >> hPutChar h '\233'
    hSetEncoding h utf32be >> hSetBinaryMode h True >> hPutChar h '\233'
  showBytes
  mapM (mkTextEncoding >=> return . show) ["utf16", "UTF-16BE", "UTF-32le"] >>= print

  decode utf16be "\216\0\0a"

-- exit: 3
-- err: invalid argument (invalid byte sequence)
-- out: [239,187,191,13,195,169,13,10,240,159,152,128]
-- out: (Just UTF-8BOM,"\r\233",'\128512',"\128512")
-- out: [254,255,0,13,0,233,0,13,0,10,216,61,222,0]
-- out: (Just UTF-16,"\r\233",'\128512',"\128512")
-- out: [13,0,233,0,13,0,10,0,61,216,0,222]
-- out: (Just UTF16-LE,"\r\233",'\128512',"\128512")
-- out: [0,13,0,233,0,13,0,10,216,61,222,0]
-- out: (Just UTF-16BE,"\r\233",'\128512',"\128512")
-- out: [0,0,254,255,0,0,0,13,0,0,0,233,0,0,0,13,0,0,0,10,0,1,246,0]
-- out: (Just UTF-32,"\r\233",'\128512',"\128512")
-- out: [13,0,0,0,233,0,0,0,13,0,0,0,10,0,0,0,0,246,1,0]
-- out: (Just UTF-32LE,"\r\233",'\128512',"\128512")
-- out: [0,0,0,13,0,0,0,233,0,0,0,13,0,0,0,10,0,1,246,0]
-- out: (Just UTF-32BE,"\r\233",'\128512',"\128512")
-- out: "a\65279"
-- out: "a"
-- out: ""
-- out: "a"
-- out: "a"
-- out: "a"
-- out: ""
-- out: "\65279"
-- out: [254,255]
-- out: [233,0,195,169,233]
-- out: ["UTF-16","UTF-16BE","UTF-32LE"]
