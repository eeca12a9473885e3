-- Tight integer loops: Collatz chains, Euclid's algorithm, and the Mandelbrot set in fixed point.

import Data.Bits (shiftR)

size :: Int
size = 600 -- board: 40

collatz :: Int -> Int
collatz = go 1
  where
    go :: Int -> Int -> Int
    go steps 1 = steps
    go steps n
      | even n = go (steps + 1) (n `div` 2)
      | otherwise = go (steps + 1) (3 * n + 1)

longestChain :: Int -> Int
longestChain limit = go 1 0
  where
    go n best
      | n > limit = best
      | otherwise = go (n + 1) $! max best (collatz n)

euclid :: Int -> Int -> Int
euclid a 0 = a
euclid a b = euclid b (a `rem` b)

coprimePairs :: Int -> Int
coprimePairs limit = go 1 1 0
  where
    go :: Int -> Int -> Int -> Int
    go a b count
      | a > limit = count
      | b > limit = go (a + 1) 1 count
      | euclid a b == 1 = go a (b + 1) (count + 1)
      | otherwise = go a (b + 1) count

-- Coordinates are in units of 1/1024.
escapeTime :: Int -> Int -> Int
escapeTime cx cy = go 0 0 0
  where
    go :: Int -> Int -> Int -> Int
    go n x y
      | n == 255 || x * x + y * y > 4 * 1024 * 1024 = n
      | otherwise = go (n + 1) ((x * x - y * y) `shiftR` 10 + cx) ((x * y) `shiftR` 9 + cy)

mandelbrot :: Int -> Int
mandelbrot width = go 0 0
  where
    go pixel total
      | pixel == width * width = total
      | otherwise = go (pixel + 1) (total + escapeTime (at column - 512) (at row))
      where (row, column) = pixel `quotRem` width
    at i = i * 3072 `quot` width - 1536

main :: IO ()
main = print (longestChain (size * size), coprimePairs (3 * size), mandelbrot size)
