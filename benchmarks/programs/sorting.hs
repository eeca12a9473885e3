-- Sorting: quicksort, merge sort, heapsort and the library's sort, on lists of random numbers.

import Data.List (foldl', partition, sort, unfoldr)

size :: Int
size = 60 -- board: 1

randoms :: Int -> [Int]
randoms = tail . iterate (\x -> (x * 75 + 74) `mod` 65537)

quickSort :: [Int] -> [Int]
quickSort [] = []
quickSort (pivot : xs) = quickSort smaller ++ pivot : quickSort larger
  where (smaller, larger) = partition (< pivot) xs

mergeSort :: [Int] -> [Int]
mergeSort [] = []
mergeSort [x] = [x]
mergeSort xs = merge (mergeSort front) (mergeSort back)
  where (front, back) = splitAt (length xs `div` 2) xs

merge :: [Int] -> [Int] -> [Int]
merge [] ys = ys
merge xs [] = xs
merge (x : xs) (y : ys)
  | x <= y = x : merge xs (y : ys)
  | otherwise = y : merge (x : xs) ys

data Heap = Empty | Heap Int Heap Heap

meld :: Heap -> Heap -> Heap
meld Empty h = h
meld h Empty = h
meld a@(Heap x left right) b@(Heap y left' right')
  | x <= y = Heap x (meld right b) left
  | otherwise = Heap y (meld right' a) left'

heapSort :: [Int] -> [Int]
heapSort = unfoldr pop . foldl' (\heap x -> meld (Heap x Empty Empty) heap) Empty
  where
    pop Empty = Nothing
    pop (Heap x left right) = Just (x, meld left right)

checksum :: [Int] -> Int
checksum = foldl' (\hash x -> (hash * 31 + x) `mod` 1000003) 0

main :: IO ()
main =
  print
    [ checksum [checksum (method (take 4000 (randoms seed))) | seed <- [1 .. size]]
    | method <- [quickSort, mergeSort, heapSort, sort] ]
