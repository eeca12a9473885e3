-- An action that never returns holds its pointer, and finalisers still run when the program fails.
import Control.Monad
import Foreign
import qualified Foreign.Concurrent as Concurrent
import Foreign.ForeignPtr.Unsafe (unsafeForeignPtrToPtr)
import System.Exit (exitSuccess)
import System.Mem (performGC)

main :: IO ()
main = do
  counter <- mallocForeignPtr
  let !p = unsafeForeignPtrToPtr counter
  poke p (1 :: Int32)
  Concurrent.addForeignPtrFinalizer counter (peek p >>= \n -> putStrLn ("ends at " ++ show n))
  withForeignPtr counter $ \_ -> forever $ do
    n <- performGC >> peek p
    when (n == 3) (mallocArray @Int32 (maxBound `div` 2 + 2) >> exitSuccess)
    print n >> poke p (n + 1)

-- not Haskell: GHC runs only C's finalisers at the end, and lets an array's size overflow
-- exit: 3
-- err: malloc: resource exhausted (out of memory)
-- out: 1
-- out: 2
-- out: ends at 3
