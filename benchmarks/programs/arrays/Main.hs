-- Imperative classics: a sieve, a knapsack, a longest common subsequence, quicksort, union-find,
-- all-pairs shortest paths and the game of life. Exercises unboxed arrays: STUArray and UArray,
-- with checked reads and writes, forM_ over ranges, and indices of one and two dimensions.
--
-- Argument: a scale, from which the size of each problem follows.
module Main (main) where

import Control.Monad (filterM, foldM, forM_, when)
import Control.Monad.ST (ST, runST)
import Data.Array.ST
import Data.Array.Unboxed
import Data.Int (Int32)
import Data.List (foldl')
import Data.Word (Word8)
import System.Environment (getArgs)

type Grid = UArray (Int, Int)

randoms :: Int -> [Int]
randoms = tail . iterate (\seed -> (seed * 48271 + 11) `mod` 2147483647)

sieve :: Int -> UArray Int Bool
sieve limit = runSTUArray $ do
  prime <- newArray (2, limit) True
  forM_ (takeWhile (\p -> p * p <= limit) [2 ..]) $ \p -> do
    isPrime <- readArray prime p
    when isPrime $ forM_ [p * p, p * p + p .. limit] $ \n -> writeArray prime n False
  return prime

knapsack :: Int -> [(Int, Int)] -> Int
knapsack capacity items = table ! capacity
  where
    table = runSTUArray $ do
      best <- newArray (0, capacity) 0
      forM_ items $ \(weight, value) ->
        forM_ [capacity, capacity - 1 .. weight] $ \room -> do
          without <- readArray best room
          with <- (+ value) <$> readArray best (room - weight)
          when (with > without) $ writeArray best room with
      return best

strand :: Int -> Int -> UArray Int Char
strand size seed = listArray (1, size) ["ACGT" !! (r `mod` 4) | r <- randoms seed]

commonLength :: UArray Int Char -> UArray Int Char -> Int32
commonLength xs ys = table ! (m, n)
  where
    (_, m) = bounds xs
    (_, n) = bounds ys
    table = runSTUArray $ do
      longest <- newArray ((0, 0), (m, n)) 0
      forM_ [1 .. m] $ \i -> forM_ [1 .. n] $ \j -> do
        here <-
          if xs ! i == ys ! j
            then (+ 1) <$> readArray longest (i - 1, j - 1)
            else max <$> readArray longest (i - 1, j) <*> readArray longest (i, j - 1)
        writeArray longest (i, j) here
      return longest

swap :: STUArray s Int Int -> Int -> Int -> ST s ()
swap values i j = do
  x <- readArray values i
  readArray values j >>= writeArray values i
  writeArray values j x

quicksort :: STUArray s Int Int -> Int -> Int -> ST s ()
quicksort values low high = when (low < high) $ do
  pivot <- readArray values high
  let place boundary i = do
        x <- readArray values i
        if x < pivot then boundary + 1 <$ swap values i boundary else return boundary
  middle <- foldM place low [low .. high - 1]
  swap values middle high
  quicksort values low (middle - 1)
  quicksort values (middle + 1) high

sorted :: Int -> [Int] -> UArray Int Int
sorted count xs = runSTUArray $ do
  values <- newListArray (1, count) xs
  quicksort values 1 count
  return values

data Forest s = Forest {parents :: STUArray s Int Int, sizes :: STUArray s Int Int}

root :: Forest s -> Int -> ST s Int
root forest x = do
  parent <- readArray (parents forest) x
  if parent == x
    then return x
    else do
      top <- root forest parent
      writeArray (parents forest) x top
      return top

unite :: Forest s -> Int -> Int -> ST s ()
unite forest x y = do
  a <- root forest x
  b <- root forest y
  when (a /= b) $ do
    sizeA <- readArray (sizes forest) a
    sizeB <- readArray (sizes forest) b
    let (small, large) = if sizeA < sizeB then (a, b) else (b, a)
    writeArray (parents forest) small large
    writeArray (sizes forest) large (sizeA + sizeB)

-- The number of clusters, and the size of the largest, after as many random links as points.
clusters :: Int -> (Int, Int)
clusters count = runST $ do
  forest <- Forest <$> newListArray (0, count - 1) [0 ..] <*> newArray (0, count - 1) 1
  forM_ (take count (randoms count)) $ \r -> unite forest (r `mod` count) (r `div` 997 `mod` count)
  roots <- filterM (\x -> (== x) <$> root forest x) [0 .. count - 1]
  largest <- maximum <$> mapM (readArray (sizes forest)) roots
  return (length roots, largest)

shortestPaths :: Grid Int -> Grid Int
shortestPaths direct = runSTUArray $ do
  far <- thaw direct
  let (_, (n, _)) = bounds direct
  forM_ [1 .. n] $ \k -> forM_ [1 .. n] $ \i -> forM_ [1 .. n] $ \j -> do
    through <- (+) <$> readArray far (i, k) <*> readArray far (k, j)
    known <- readArray far (i, j)
    when (through < known) $ writeArray far (i, j) through
  return far

-- One generation of life, inside a border that stays dead.
generation :: Grid Word8 -> Grid Word8
generation cells = runSTUArray $ do
  next <- newArray (bounds cells) 0
  let (_, (rows, columns)) = bounds cells
  forM_ [2 .. rows - 1] $ \r -> forM_ [2 .. columns - 1] $ \c -> do
    let block = sum [cells ! (i, j) | i <- [r - 1 .. r + 1], j <- [c - 1 .. c + 1]]
    when (block == 3 || block == 4 && cells ! (r, c) == 1) $ writeArray next (r, c) 1
  return next

population :: Grid Word8 -> Int
population = length . filter (== 1) . elems

histogram :: [Int] -> UArray Int Int
histogram xs = accumArray (+) 0 (0, 9) [(x `mod` 10, 1) | x <- xs]

checksum :: [Int] -> Int
checksum = foldl' (\total n -> (total * 31 + n) `mod` 1000000007) 0

main :: IO ()
main = do
  [scale] <- map read <$> getArgs
  let items = [(1 + r `mod` 500, r `div` 500 `mod` 1000) | r <- take (5 * scale) (randoms 1)]
      square side = ((1, 1), (side, side))
      roads = listArray (square (2 * scale)) [1 + r `mod` 1000 | r <- randoms 4]
      soup = listArray (square (2 * scale)) [fromIntegral (r `mod` 2) | r <- randoms 5]
      primes = [p | (p, True) <- assocs (sieve (60000 * scale))]
      say label value = putStrLn (label ++ ": " ++ value)
  say "primes by last digit" $ show (elems (histogram primes))
  say "knapsack" $ show (knapsack (400 * scale) items)
  say "common subsequence" $ show (commonLength (strand (20 * scale) 2) (strand (20 * scale) 3))
  say "sorted" $ show (checksum (elems (sorted (4000 * scale) (randoms 6))))
  say "clusters" $ show (clusters (4000 * scale))
  say "shortest paths" $ show (checksum (elems (shortestPaths roads)))
  say "life" $ show (population (iterate generation soup !! (scale `div` 2)))
