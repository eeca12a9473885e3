-- The standard handles.
import System.IO

main :: IO ()
main = do
  mapM hGetBuffering [stdin, stderr] >>= print
  mapM_
    (\mode -> hSetBuffering stdout mode >> hGetBuffering stdout >>= print)
    [NoBuffering, LineBuffering, BlockBuffering (Just 7), BlockBuffering Nothing]
  print (stdin, stdout == stdout, stdout == stderr)
  mapM (\h -> (,) <$> hIsReadable h <*> hIsWritable h) [stdin, stdout, stderr] >>= print
  hSetEcho stdin False
  sequence [hGetEcho stdin, hIsTerminalDevice stdout, hWaitForInput stdin 60000] >>= print

  getLine >>= putStrLn . reverse
  sequence [hLookAhead stdin, hLookAhead stdin, getChar, hGetChar stdin] >>= print
  isEOF >>= print
  hGetLine stdin >>= print
  readLn >>= \pair -> print (pair :: (Int, Bool))
  readIO " 12 " >>= \n -> hPrint stdout (n :: Int)

  hSetBinaryMode stdin True
  getLine >>= print
  hSetBinaryMode stdin False
  hSetBinaryMode stdout True
  putStr "\195\169" >> hPutChar stdout '\n'
  hSetEncoding stdout utf8
  hPutStrLn stdout "\233\x20AC\x1F600"
  hFlush stdout

  rest <- getContents
  sequence [hIsOpen stdin, hIsClosed stdin] >>= print
  putStr rest
  hIsClosed stdin >>= print
  hPutStr stderr "caf\233, " >> hPrint stderr 'x'
  getLine >>= putStrLn

-- input: añb€
-- input: 😀é
-- input: (-3, True)
-- input: é
-- input: the
-- input: rest
-- exit: 3
-- err: café, 'x'
-- err: <stdin>: hGetLine: illegal operation (handle is closed)
-- out: [BlockBuffering Nothing,NoBuffering]
-- out: NoBuffering
-- out: LineBuffering
-- out: BlockBuffering (Just 7)
-- out: BlockBuffering Nothing
-- out: ({handle: <stdin>},True,False)
-- out: [(True,False),(False,True),(False,True)]
-- out: [False,False,True]
-- out: €bña
-- out: "\128512\128512\128512\233"
-- out: False
-- out: ""
-- out: (-3,True)
-- out: 12
-- out: "\195\169"
-- out: é
-- out: é€😀
-- out: [False,False]
-- out: the
-- out: rest
-- out: True
