import Control.Monad
import Data.IORef
import System.IO.Unsafe

counter :: IORef Int
counter = unsafePerformIO (newIORef 0)
{-# NOINLINE counter #-}

-- The only mention of the variable is in an action, which runs many times.
next :: IO Int
next = atomicModifyIORef' counter (\n -> (n + 1, n))

nth :: Int -> Int
nth n = primes !! n
  where
    primes = 2 : filter isPrime [3, 5 ..]
    isPrime k = all (\p -> k `mod` p /= 0) (takeWhile (\p -> p * p <= k) primes)

-- Each call makes a variable of its own, whatever it depends on.
fresh :: Int -> IO Int
fresh n = do
  let new = newIORef (sum [1 .. 10])
  r <- new
  modifyIORef r (+ n)
  readIORef r

main :: IO ()
main = do
  print =<< replicateM 3 next
  print (map nth [30, 0, 10, 40])
  print =<< mapM fresh [1, 2, 3]

-- out: [0,1,2]
-- out: [127,2,31,179]
-- out: [56,57,58]
