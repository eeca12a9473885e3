-- What fails outside the heap, and bytes between memory and handles.
import Control.Exception
import Data.Maybe (fromMaybe)
import Foreign
import Foreign.C
import qualified Foreign.Concurrent as Concurrent
import System.Environment (lookupEnv)
import System.IO
import System.IO.Error (isFullError)
import System.Mem (performGC)

failing :: IO a -> IO ()
failing action = try action >>= either (print @SomeException) (const (putStrLn "no failure"))

main :: IO ()
main = do
  failing (mallocBytes (-1))
  failing (callocBytes minBound)
  failing (mallocForeignPtrBytes (-1))
  p <- new 'k'
  try (reallocBytes p (-2)) >>= print . either isFullError (const False)
  failing (withPool (\pool -> pooledRealloc pool p))
  peek p >>= print >> free p
  failing (with 'x' (const (throwIO Overflow)))
  failing (throwIfNeg show (return (-3 :: CInt)))
  failing (throwIfNull "null" (return nullPtr))
  failing (Concurrent.newForeignPtr nullPtr (throwIO Underflow) >> performGC)

  mapM_ (\errno -> print (errnoToIOError "call" errno Nothing (Just "path")))
    [eNOENT, eINTR, eIO, eRANGE, eNOTEMPTY, ePROTO, eTIMEDOUT, Errno 200]
  print (eAGAIN == eWOULDBLOCK, eDIRTY == eDIRTY, isValidErrno eOK)
  resetErrno >> getErrno >>= print . (== eOK)
  failing (resetErrno >> throwErrnoPathIfMinus1_ "open" "name" (return (-1 :: CInt)))
  throwErrnoIfMinus1Retry "read" (return (4 :: CInt)) >>= print

  folder <- fromMaybe "/tmp" <$> lookupEnv "TMPDIR"
  (_, h) <- openTempFile folder "flite-bytes"
  hSetNewlineMode h (NewlineMode CRLF CRLF)
  allocaBytes 16 $ \buffer -> do
    let got count = peekArray count buffer >>= print @[Word8]
    withArrayLen [0, 10, 13, 10, 200 :: Word8] (flip (hPutBuf h)) >> hPutStr h "\233"
    hSeek h AbsoluteSeek 0
    hGetBuf h buffer 2 >>= got
    hGetBufSome h buffer 2 >>= got
    hGetBufNonBlocking h buffer 16 >>= got
    hGetBuf h buffer 16 >>= got
    getLine >>= putStr
    hGetBuf stdin buffer 16 >>= hPutBufNonBlocking stdout buffer >>= print
    failing (hGetBuf stdin buffer (-1))
    failing (hPutBuf stdin buffer 1)
    failing (hClose h >> hGetBufSome h buffer 0)

  _ <- mallocBytes (-1)
  putStrLn "not reached"

-- input: text,
-- input: then bytes
-- exit: 3
-- err: arithmetic underflow
-- err: malloc: resource exhausted (out of memory)
-- out: malloc: resource exhausted (out of memory)
-- out: calloc: resource exhausted (out of memory)
-- out: mallocForeignPtrBytes: size must be >= 0
-- out: True
-- out: user error (pointer not in pool)
-- out: 'k'
-- out: arithmetic overflow
-- out: user error (-3)
-- out: user error (null)
-- out: no failure
-- out: path: call: does not exist (No such file or directory)
-- out: path: call: interrupted (Interrupted system call)
-- out: path: call: hardware fault (Input/output error)
-- out: path: call: unsupported operation (Numerical result out of range)
-- out: path: call: unsatisfied constraints (Directory not empty)
-- out: path: call: protocol error (Protocol error)
-- out: path: call: timeout (Connection timed out)
-- out: path: call: failed (Unknown error 200)
-- out: (True,False,True)
-- out: True
-- out: name: open: failed (Success)
-- out: 4
-- out: [0,10]
-- out: [13,10]
-- out: [200,195,169]
-- out: []
-- out: text,then bytes
-- out: 11
-- out: {handle: <stdin>}: hGetBuf: invalid argument (illegal buffer size (-1))
-- out: <stdin>: hPutBuf: illegal operation (handle is not open for writing)
-- out: no failure
