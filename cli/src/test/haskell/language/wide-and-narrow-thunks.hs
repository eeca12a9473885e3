-- Two thunks make the same call, one on an integer that is known to be small, and one on a wide one.
import Data.IORef

halves :: Int -> [Int]
halves 0 = []
halves n = n : halves (n `quot` 65536)
{-# NOINLINE halves #-}

main :: IO ()
main = do
  size <- length <$> getLine
  let !small = size `mod` 7
      !wide = maxBound - size
      !later = size `mod` 5
  kept <- newIORef [halves small, halves wide, halves later]
  readIORef kept >>= mapM_ print

-- flags: --word-size 32
-- not Haskell: GHC's words are wider
-- input: abc
-- out: [3]
-- out: [2147483644,32767]
-- out: [3]
