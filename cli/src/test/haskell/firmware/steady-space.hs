-- What firmware does for ever leaves nothing behind: time-outs that are called off, and finalisers.
import Control.Concurrent
import Control.Monad
import Data.IORef
import Foreign (nullPtr)
import Foreign.Concurrent

main :: IO ()
main = do
  _ <- forkIO (threadDelay 600000000)
  replicateM_ 3000 $ do
    alarm <- forkIO (threadDelay 1200000000 >> putStrLn "timed out")
    yield >> killThread alarm
  finalised <- newIORef (0 :: Int)
  replicateM_ 3000 (newForeignPtr nullPtr (modifyIORef' finalised (+ 1)))
  putStrLn "done"

-- flags: --heap 64K
-- out: done
