-- | Finite sequences, with quick access to both ends, and joining and cutting in logarithmic time.
-- This module adds to "Base.Sequence" what need not know about finger trees.
module Data.Sequence
  ( Seq (Empty, (:<|), (:|>))
  , empty, singleton, (<|), (|>), (><), fromList, fromFunction, fromArray
  , replicate, replicateA, replicateM, cycleTaking, iterateN, unfoldr, unfoldl
  , null, length, ViewL (..), viewl, ViewR (..), viewr
  , scanl, scanl1, scanr, scanr1, tails, inits, chunksOf
  , takeWhileL, takeWhileR, dropWhileL, dropWhileR, spanl, spanr, breakl, breakr, partition, filter
  , sort, sortBy, sortOn, unstableSort, unstableSortBy, unstableSortOn
  , lookup, (!?), index, adjust, adjust', update, take, drop, insertAt, deleteAt, splitAt
  , elemIndexL, elemIndicesL, elemIndexR, elemIndicesR
  , findIndexL, findIndicesL, findIndexR, findIndicesR
  , foldMapWithIndex, foldlWithIndex, foldrWithIndex, mapWithIndex, traverseWithIndex
  , reverse, intersperse, zip, zipWith, zip3, zipWith3, zip4, zipWith4, unzip, unzipWith
  ) where

import Base.Containers.Stored (strictPair)
import Base.Sequence
import Data.Array (Array, Ix, elems)
import Data.Foldable (fold, foldl', toList)
import qualified Data.List as List
import Data.Maybe (listToMaybe)
import Data.Semigroup (stimes)
import Prelude hiding
  ( drop, filter, length, lookup, null, replicate, reverse, scanl, scanl1, scanr, scanr1, splitAt
  , take, unzip, zip, zip3, zipWith, zipWith3 )

asList :: ([a] -> [b]) -> Seq a -> Seq b
asList f !s = fromList (f (toList s))

-- Building

fromArray :: Ix i => Array i a -> Seq a
fromArray array = fromList (elems array)

replicateM :: Applicative m => Int -> m a -> m (Seq a)
replicateM = replicateA

cycleTaking :: Int -> Seq a -> Seq a
cycleTaking n !s
  | n <= 0 = empty
  | null s = error "cycleTaking cannot take a positive number of elements from an empty cycle."
  | (whole, spare) <- n `quotRem` length s = stimes whole s >< take spare s

iterateN :: Int -> (a -> a) -> a -> Seq a
iterateN n f x
  | n < 0 = error "iterateN takes a nonnegative integer argument"
  | otherwise = fromList (List.take n (iterate f x))

unfoldr :: (b -> Maybe (a, b)) -> b -> Seq a
unfoldr f seed = fromList (List.unfoldr f seed)

unfoldl :: (b -> Maybe (b, a)) -> b -> Seq a
unfoldl f = go empty
  where go !done seed = maybe done (\(next, x) -> go (x <| done) next) (f seed)

-- Scans

scanl :: (b -> a -> b) -> b -> Seq a -> Seq b
scanl f z s = asList (List.scanl f z) s

scanr :: (a -> b -> b) -> b -> Seq a -> Seq b
scanr f z s = foldl' step (singleton z) (reverse s)
  where step done x | later :< _ <- viewl done = f x later <| done

scanl1, scanr1 :: (a -> a -> a) -> Seq a -> Seq a
scanl1 f s = case viewl s of
  EmptyL -> error "scanl1 takes a nonempty sequence as an argument"
  x :< rest -> scanl f x rest
scanr1 f s = case viewr s of
  EmptyR -> error "scanr1 takes a nonempty sequence as an argument"
  rest :> x -> scanr f x rest

-- Pieces

-- | Each piece is cut, when it is needed, from one that starts or ends nearby. Most of the cuts are
-- short, so all of them together take linear time.
tails, inits :: Seq a -> Seq (Seq a)
tails s = mapAlong drop const s s |> empty
inits s = empty <| reverse (mapAlong (\n piece -> take (length piece - n) piece) const s s)

chunksOf :: Int -> Seq a -> Seq (Seq a)
chunksOf width s
  | null s = empty
  | width <= 0 =
      error "chunksOf: A non-empty sequence can only be broken up into positively-sized chunks."
  | otherwise = mapAlong (\n -> drop (n * width)) (\rest _ -> take width rest) s slots
  where slots = replicate ((length s - 1) `quot` width + 1) ()

takeWhileL, takeWhileR, dropWhileL, dropWhileR :: (a -> Bool) -> Seq a -> Seq a
takeWhileL p s = fst (spanl p s)
takeWhileR p s = fst (spanr p s)
dropWhileL p s = snd (spanl p s)
dropWhileR p s = snd (spanr p s)

spanl, spanr, breakl, breakr :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
spanl p s = breakl (not . p) s
spanr p s = breakr (not . p) s
breakl p s = maybe (s, empty) (`splitAt` s) (findIndexL p s)
breakr p s = case findIndexR p s of
  Nothing -> (s, empty)
  Just i | (before, after) <- splitAt (i + 1) s -> (after, before)

filter :: (a -> Bool) -> Seq a -> Seq a
filter p s = foldl' (\kept x -> if p x then kept |> x else kept) empty s

partition :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
partition p s = foldl' place (empty, empty) s
  where place (yes, no) x = if p x then strictPair (yes |> x) no else strictPair yes (no |> x)

-- Sorting. The unstable sorts are free to be stable.

sort, unstableSort :: Ord a => Seq a -> Seq a
sort s = asList List.sort s
unstableSort = sort

sortBy, unstableSortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
sortBy order s = asList (List.sortBy order) s
unstableSortBy = sortBy

sortOn, unstableSortOn :: Ord b => (a -> b) -> Seq a -> Seq a
sortOn key s = if length s < 2 then s else asList (List.sortOn key) s
unstableSortOn = sortOn

-- Indices

(!?) :: Seq a -> Int -> Maybe a
s !? i = lookup i s

elemIndexL, elemIndexR :: Eq a => a -> Seq a -> Maybe Int
elemIndexL x s = findIndexL (x ==) s
elemIndexR x s = findIndexR (x ==) s

elemIndicesL, elemIndicesR :: Eq a => a -> Seq a -> [Int]
elemIndicesL x s = findIndicesL (x ==) s
elemIndicesR x s = findIndicesR (x ==) s

findIndexL, findIndexR :: (a -> Bool) -> Seq a -> Maybe Int
findIndexL p s = listToMaybe (findIndicesL p s)
findIndexR p s = listToMaybe (findIndicesR p s)

findIndicesL, findIndicesR :: (a -> Bool) -> Seq a -> [Int]
findIndicesL p s = List.findIndices p (toList s)
findIndicesR p s = map (length s - 1 -) (List.findIndices p (foldl (flip (:)) [] s))

foldMapWithIndex :: Monoid m => (Int -> a -> m) -> Seq a -> m
foldMapWithIndex f s = fold (mapWithIndex f s)

foldrWithIndex :: (Int -> a -> b -> b) -> b -> Seq a -> b
foldrWithIndex f z s = go 0 (toList s)
  where
    go !_ [] = z
    go i (x : xs) = f i x (go (i + 1) xs)

foldlWithIndex :: (b -> Int -> a -> b) -> b -> Seq a -> b
foldlWithIndex f z s = go (length s - 1) (foldl (flip (:)) [] s)
  where
    go !_ [] = z
    go i (x : xs) = f (go (i - 1) xs) i x

traverseWithIndex :: Applicative f => (Int -> a -> f b) -> Seq a -> f (Seq b)
traverseWithIndex f s = sequenceA (mapWithIndex f s)

-- Combining

intersperse :: a -> Seq a -> Seq a
intersperse separator s = asList (List.intersperse separator) s

zip :: Seq a -> Seq b -> Seq (a, b)
zip = zipWith (,)

zip3 :: Seq a -> Seq b -> Seq c -> Seq (a, b, c)
zip3 = zipWith3 (,,)

zip4 :: Seq a -> Seq b -> Seq c -> Seq d -> Seq (a, b, c, d)
zip4 = zipWith4 (,,,)

zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith f !s !t = fromList (List.zipWith f (toList s) (toList t))

zipWith3 :: (a -> b -> c -> d) -> Seq a -> Seq b -> Seq c -> Seq d
zipWith3 f !s !t !u = fromList (List.zipWith3 f (toList s) (toList t) (toList u))

zipWith4 :: (a -> b -> c -> d -> e) -> Seq a -> Seq b -> Seq c -> Seq d -> Seq e
zipWith4 f !s !t !u !v = fromList (List.zipWith4 f (toList s) (toList t) (toList u) (toList v))

unzip :: Seq (a, b) -> (Seq a, Seq b)
unzip s = unzipWith id s

-- | Builds the two results together, so that neither keeps whole pairs alive.
unzipWith :: (a -> (b, c)) -> Seq a -> (Seq b, Seq c)
unzipWith f s = foldl' place (empty, empty) s
  where place (ys, zs) x = let (y, z) = f x in strictPair (ys |> y) (zs |> z)
