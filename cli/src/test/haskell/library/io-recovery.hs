import Control.Exception
import Control.Monad
import Data.IORef
import Data.Maybe (fromMaybe)
import System.Environment
import System.IO
import System.IO.Error

kind :: IO a -> IO ()
kind action = tryIOError action >>= putStrLn . either describe (const "fine")
  where
    describe e = ioeGetLocation e ++ ": " ++ show (ioeGetErrorType e)

ignoring :: IO () -> IO ()
ignoring = handle (\(ErrorCall _) -> return ())

main :: IO ()
main = do
  folder <- fromMaybe "/tmp" <$> lookupEnv "TMPDIR"
  (path, first) <- openTempFile folder "recovery.txt"
  kind (openFile path ReadMode)
  kind (hGetLine first)
  hClose first
  kind (hPutStr first "late")
  replicateM_ 2 (kind (openFile (path ++ ".absent") ReadMode))

  -- An exception closes the file, which keeps what was finished.
  seen <- newIORef stdin
  ignoring $ withFile path WriteMode $ \h -> writeIORef seen h >> hPutStr h "kept" >> error "stop"
  print =<< hIsClosed =<< readIORef seen
  ignoring (appendFile path (" lost" ++ error "stop"))
  print =<< readFile' path
  withFile path WriteMode $ \h -> do
    hSetEncoding h utf16le
    hPutStr h "a" >> ignoring (hPutStr h ('b' : error "stop")) >> hPutStr h "c"
  print =<< readFile' path

  ignoring (putStrLn ("lost" ++ error "stop"))
  ignoring (withArgs ["changed"] (error "stop"))
  print =<< getArgs
  let echo = (getLine >>= putStrLn >> echo) `catchIOError` \e -> print (isEOFError e)
  echo
  print =<< try @SomeException (fixIO (\x -> return $! x + (1 :: Int)))

-- out: openFile: resource busy
-- out: hGetLine: end of file
-- out: hPutStr: illegal operation
-- out: openFile: does not exist
-- out: openFile: does not exist
-- out: True
-- out: "kept"
-- out: "a\NULc\NUL"
-- out: []
-- out: True
-- out: Left cyclic evaluation in fixIO
