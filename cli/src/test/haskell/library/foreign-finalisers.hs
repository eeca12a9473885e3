-- A finaliser runs once, when its pointer is lost and no sooner.
import Control.Concurrent
import Control.Monad
import Data.IORef
import Foreign
import qualified Foreign.Concurrent as Concurrent
import System.Mem (performGC)

-- | GHC runs finalisers in a task of their own.
collect :: IO ()
collect = performGC >> threadDelay 1000 >> yield

-- | GHC keeps a smaller block for as long as its neighbours.
announcing :: String -> IO (ForeignPtr Int32)
announcing name = do
  fp <- mallocForeignPtrArray 1000
  withForeignPtr fp (`pokeArray` [6, 7])
  fp <$ Concurrent.addForeignPtrFinalizer fp (putStrLn name)

main :: IO ()
main = do
  early <- Concurrent.newForeignPtr nullPtr (putStrLn "older")
  collect >> Concurrent.addForeignPtrFinalizer early (putStrLn "newer")
  collect >> putStrLn "asked for" >> finalizeForeignPtr early >> finalizeForeignPtr early
  collect

  _ <- announcing "lost"
  whole <- announcing "lost at last"
  part <- newIORef $! Just $! (whole `plusForeignPtr` 4 :: ForeignPtr Int32)
  collect
  readIORef part >>= mapM_ (`withForeignPtr` (peek >=> print))
  writeIORef part Nothing >> collect

  owned <- new 'm' >>= newForeignPtr finalizerFree
  collect >> withForeignPtr owned peek >>= print
  print (castForeignPtr owned == owned, owned < owned `plusForeignPtr` 1)

  -- The heap hardly grows here, so it is the blocks themselves that must bring a collection about.
  freed <- newIORef (0 :: Int)
  replicateM_ 500 $ do
    fp <- mallocForeignPtrBytes 200000
    Concurrent.addForeignPtrFinalizer fp (atomicModifyIORef' freed (\n -> (n + 1, ())))
    yield
  readIORef freed >>= print . (> 250)

-- out: asked for
-- out: newer
-- out: older
-- out: lost
-- out: 7
-- out: lost at last
-- out: 'm'
-- out: (True,True)
-- out: True
