-- Int and Word keep all 64 bits in lazy and strict places, and across collections.
import Data.Array
import Data.Bits
import Data.IORef
import Data.List (foldl', sort)

data Mixed = Mixed !Int Int !Word Word [Int] deriving (Eq, Ord, Show)

edges :: [Int]
edges =
  [minBound, minBound + 1, maxBound]
    ++ [s * 2 ^ k + d | k <- [31, 60, 61, 62], s <- [1, -1], d <- [-1, 0]]

next :: Word -> Word
next x = x * 6364136223846793005 + 1442695040888963407

name :: Int -> String
name 9223372036854775807 = "most"
name (-9223372036854775808) = "least"
name 4611686018427387904 = "bit 62"
name 0 = "zero"
name _ = "-"

churn :: Int -> Int
churn n = length (show (foldr (:) [] [1 .. n]))
{-# NOINLINE churn #-}

main :: IO ()
main = do
  let kept = [Mixed e (e + 1) (fromIntegral e) (next (fromIntegral e)) [e, -e] | e <- edges]
      adders = map (+) edges
      table = listArray (0, length edges - 1) edges
  cell <- newIORef (maxBound - 1 :: Int)
  print (maximum kept)
  print (churn 20000)
  print (minimum kept, foldl' xor 0 (map ($ 1) adders), sum table, product (filter odd edges))
  modifyIORef cell (+ 2) >> readIORef cell >>= print
  print (take 4 (sort edges), concatMap name edges)
  print (foldl' (\a x -> a `rotateL` 7 + x) 0 (take 5000 (iterate next 1)), iterate next 1 !! 3000)
  print ([maxBound - 1 ..] :: [Int], [minBound + 1, minBound ..] :: [Int])
  print ([maxBound - 1 ..] :: [Word])
  print (negate minBound :: Int, abs minBound :: Int, minBound `quot` 2 :: Int)
  print (maxBound `mod` (-7) :: Int)
  print (maxBound `div` 3 :: Word, 2 ^ 63 > (1 :: Word), toInteger (maxBound :: Word) + 1)
  print (map toInteger edges == map (read . show) edges, fromInteger (2 ^ 70 + 2 ^ 62) :: Int)

-- flags: --word-size 64
-- out: Mixed 9223372036854775807 (-9223372036854775808) 9223372036854775807 4301930853896946210 [9223372036854775807,-9223372036854775807]
-- out: 108895
-- out: (Mixed (-9223372036854775808) (-9223372036854775807) 9223372036854775808 10666067077743739215 [-9223372036854775808,-9223372036854775808],-9223372036854775805,9223372036854775800,4611686018427387903)
-- out: -9223372036854775808
-- out: ([-9223372036854775808,-9223372036854775807,-4611686018427387905,-4611686018427387904],"least-most-------------bit 62--")
-- out: (10047309525610027405,12138892365635114745)
-- out: ([9223372036854775806,9223372036854775807],[-9223372036854775807,-9223372036854775808])
-- out: [18446744073709551614,18446744073709551615]
-- out: (-9223372036854775808,-9223372036854775808,-4611686018427387904)
-- out: 0
-- out: (6148914691236517205,True,18446744073709551616)
-- out: (True,4611686018427387904)
