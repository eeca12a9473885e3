import Check
import Data.List

type L = [Int]

main :: IO ()
main = do
  check "take" (take :: Int -> L -> L)
  check "zipWith" (zipWith :: (Int -> Int -> Int) -> L -> L -> L)
  check "partition" (partition :: (Int -> Bool) -> L -> (L, L))
  check "inits" (inits :: L -> [L])
