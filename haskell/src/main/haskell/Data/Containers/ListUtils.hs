-- | Removing repeats from a list, in less than quadratic time. The first of equal elements is kept,
-- and the result is produced as the list is read.
module Data.Containers.ListUtils (nubOrd, nubOrdOn, nubInt, nubIntOn) where

import qualified Data.IntSet as IntSet
import qualified Data.Set as Set

nubOrd :: Ord a => [a] -> [a]
nubOrd xs = nubOrdOn id xs

nubOrdOn :: Ord b => (a -> b) -> [a] -> [a]
nubOrdOn key xs = unseen Set.member Set.insert key Set.empty xs

nubInt :: [Int] -> [Int]
nubInt xs = nubIntOn id xs

nubIntOn :: (a -> Int) -> [a] -> [a]
nubIntOn key xs = unseen IntSet.member IntSet.insert key IntSet.empty xs

unseen :: (k -> set -> Bool) -> (k -> set -> set) -> (a -> k) -> set -> [a] -> [a]
unseen member insert key = go
  where
    go _ [] = []
    go seen (x : xs)
      | k `member` seen = go seen xs
      | otherwise = x : go (insert k seen) xs
      where !k = key x
