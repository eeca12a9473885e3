-- Files: reading lazily, seeking, encodings, newlines and locks.
import Control.Monad (replicateM)
import Data.Maybe (fromMaybe)
import System.Environment (lookupEnv)
import System.IO

main :: IO ()
main = do
  folder <- fromMaybe "/tmp" <$> lookupEnv "TMPDIR"
  (path, new) <- openTempFile folder "flite-files.txt"
  hPutStr new "new" >> hSeek new AbsoluteSeek 1 >> hGetLine new >>= putStrLn
  hClose new >> hClose new

  writeFile path "one\n"
  appendFile path "tw\246\nthree"
  readFile path >>= print . lines
  withBinaryFile path ReadMode hGetContents' >>= print
  withFile path ReadMode $ \h -> do
    readFile' path >>= print . length
    replicateM 3 ((,) <$> hGetLine h <*> hIsEOF h) >>= print

  withFile path ReadWriteMode $ \h -> do
    sequence [hIsOpen h, hIsReadable h, hIsWritable h, hIsSeekable h, hIsClosed h] >>= print
    start <- hGetPosn h
    hSeek h RelativeSeek 6
    (,,) <$> hLookAhead h <*> hTell h <*> hFileSize h >>= print
    hPutStr h "O!"
    hGetChar h >>= print
    hSeek h SeekFromEnd (-2)
    hPutChar h 'E'
    hSetFileSize h 16
    hSetPosn start
    hGetPosn h >>= print . (== start)
    hGetContents h >>= print

  withFile path WriteMode $ \h -> do
    hSetNewlineMode h (NewlineMode LF CRLF)
    hSetEncoding h latin1
    hSetBuffering h LineBuffering
    hGetEncoding h >>= print
    hPutStrLn h "\233\r" >> hPrint h 'x'
  h <- openBinaryFile path ReadMode
  hGetEncoding h >>= print
  hGetLine h >>= print
  hSetNewlineMode h universalNewlineMode
  hSeek h AbsoluteSeek 0
  hGetContents h >>= print

  writeFile path (unlines (map show [1 .. 2000 :: Int]))
  readFile path >>= print . sum . map (length :: String -> Int) . lines
  start <- withFile path ReadMode $ \r -> hGetContents r >>= \text -> return $! text
  print (take 6 start)

  print ([ReadMode ..], [AbsoluteSeek ..], read "BlockBuffering (Just 1)" > LineBuffering)
  print (nativeNewline, nativeNewlineMode, noNewlineTranslation == universalNewlineMode)
  mkTextEncoding "utf-8" >>= \found -> print [found, utf8, char8, localeEncoding]

  writeFile path ""
  unread <- readFile path
  writeFile path unread

-- exit: 3
-- err: openFile: resource busy (file is locked)
-- out: ew
-- out: ["one","tw\246","three"]
-- out: "one\ntw\195\182\nthree"
-- out: 13
-- out: [("one",False),("tw\246",False),("three",True)]
-- out: [True,True,True,True,False]
-- out: ('\246',6,14)
-- out: '\n'
-- out: True
-- out: "one\ntwO!\nthrEe\NUL\NUL"
-- out: Just ISO-8859-1
-- out: Nothing
-- out: "\233\r\r"
-- out: "\233\r\n'x'\n"
-- out: 6893
-- out: "1\n2\n3\n"
-- out: ([ReadMode,WriteMode,AppendMode,ReadWriteMode],[AbsoluteSeek,RelativeSeek,SeekFromEnd],True)
-- out: (LF,NewlineMode {inputNL = LF, outputNL = LF},False)
-- out: [UTF-8,UTF-8,ISO-8859-1,UTF-8]
