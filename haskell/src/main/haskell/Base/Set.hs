{-# LANGUAGE CPP #-}

-- | A set is a map whose values say nothing. That costs a word in each node, and lets a program
-- that has both sets and maps carry one copy of their code.
module Base.Set where

import Base.Containers.Drawing
import qualified Base.Map as Map
import qualified Base.Map.Build as Map
import qualified Base.Map.Edit as Map
import qualified Base.Map.Position as Map
import Base.Map.Tree (Map (..))
import qualified Base.Map.Tree as Map
import Base.Semigroup (Semigroup (stimes), stimesIdempotentMonoid)
import Base.Wrapper
import Control.DeepSeq (NFData (..))
import qualified Data.Foldable as Foldable
import qualified Data.List as List
import Data.Maybe (fromMaybe, isJust)
import Prelude hiding (drop, filter, foldl, foldr, map, null, splitAt, take)

newtype Set a = Set (Map a ())

#define ELEMENT a
#define SET Set a
#include "Containers/Sets.inc"

instance Eq a => Eq (Set a) where
  s == t = size s == size t && toList s == toList t

instance NFData a => NFData (Set a) where
  rnf s = foldl' (\_ x -> rnf x) () s

instance Foldable Set where
  foldMap f (Set t) = Map.foldMapWithKey (\x _ -> f x) t
  foldr = foldr
  foldr' = foldr'
  foldl = foldl
  foldl' = foldl'
  toList = toList
  null = null
  length = size
  minimum = findMin
  maximum = findMax

-- Making

empty :: Set a
empty = Set Tip

singleton :: a -> Set a
singleton x = Set (Map.singleton x ())

fromList :: Ord a => [a] -> Set a
fromList xs = Set (Map.fromList (, ()) xs)

fromAscList, fromDescList :: Eq a => [a] -> Set a
fromAscList xs = fromDistinctAscList (withoutRepeats xs)
fromDescList xs = fromDistinctDescList (withoutRepeats xs)

withoutRepeats :: Eq a => [a] -> [a]
withoutRepeats [] = []
withoutRepeats (x : xs) = x : withoutRepeats (dropWhile (== x) xs)

fromDistinctAscList, fromDistinctDescList :: [a] -> Set a
fromDistinctAscList xs = Set (Map.fromDistinctAscList (, ()) xs)
fromDistinctDescList xs = fromDistinctAscList (reverse xs)

insert, delete :: Ord a => a -> Set a -> Set a
insert x (Set t) = Set (Map.insert x () t)
delete x (Set t) = Set (Map.delete x t)

-- Asking

null :: Set a -> Bool
null (Set t) = Map.null t

size :: Set a -> Int
size (Set t) = Map.size t

member :: Ord a => a -> Set a -> Bool
member x (Set t) = Map.member x t

lookupLT, lookupGT, lookupLE, lookupGE :: Ord a => a -> Set a -> Maybe a
lookupLT x (Set t) = key (Map.lookupLT x t)
lookupGT x (Set t) = key (Map.lookupGT x t)
lookupLE x (Set t) = key (Map.lookupLE x t)
lookupGE x (Set t) = key (Map.lookupGE x t)

key :: Maybe (a, ()) -> Maybe a
key entry = entry >>= \(x, _) -> Just x

-- The two ends

lookupMin, lookupMax :: Set a -> Maybe a
lookupMin (Set t) = key (Map.lookupMin t)
lookupMax (Set t) = key (Map.lookupMax t)

findMin, findMax :: Set a -> a
findMin s = fromMaybe (error "Set.findMin: empty set has no minimal element") (lookupMin s)
findMax s = fromMaybe (error "Set.findMax: empty set has no maximal element") (lookupMax s)

deleteMin, deleteMax :: Set a -> Set a
deleteMin (Set t) = Set (Map.deleteMin t)
deleteMax (Set t) = Set (Map.deleteMax t)

deleteFindMin, deleteFindMax :: Set a -> (a, Set a)
deleteFindMin s = fromMaybe (error message, empty) (minView s)
  where message = "Set.deleteFindMin: can not return the minimal element of an empty set"
deleteFindMax s = fromMaybe (error message, empty) (maxView s)
  where message = "Set.deleteFindMax: can not return the maximal element of an empty set"

-- Two sets

union, difference, intersection :: Ord a => Set a -> Set a -> Set a
union (Set s) (Set t) = Set (Map.union s t)
difference (Set s) (Set t) = Set (Map.difference s t)
intersection (Set s) (Set t) = Set (Map.intersection s t)

disjoint, isSubsetOf :: Ord a => Set a -> Set a -> Bool
disjoint (Set s) (Set t) = Map.disjoint s t
isSubsetOf (Set s) (Set t) = Map.isSubmapOfBy (\_ _ -> True) s t

disjointUnion :: Set a -> Set b -> Set (Either a b)
disjointUnion (Set s) (Set t) =
  Set (Map.mapKeysMonotonic Left s `Map.append` Map.mapKeysMonotonic Right t)

cartesianProduct :: Set a -> Set b -> Set (a, b)
cartesianProduct !s !t
  | null t = empty
  | otherwise = fromDistinctAscList [(x, y) | x <- toList s, y <- toList t]

powerSet :: Set a -> Set (Set a)
powerSet s = fromDistinctAscList (empty : foldr' extend [] s)
  where
    -- Takes the subsets of the greater elements, in order and without the empty one.
    extend x subsets = [Set (Map.link x () Tip t) | Set t <- empty : subsets] ++ subsets

-- Every element

foldr, foldr' :: (a -> b -> b) -> b -> Set a -> b
foldr f z (Set t) = Map.foldrWithKey (\x _ rest -> f x rest) z t
foldr' f z (Set t) = Map.foldrWithKey' (\x _ rest -> f x rest) z t

foldl, foldl' :: (b -> a -> b) -> b -> Set a -> b
foldl f z (Set t) = Map.foldlWithKey (\done x _ -> f done x) z t
foldl' f z (Set t) = Map.foldlWithKey' (\done x _ -> f done x) z t

map :: Ord b => (a -> b) -> Set a -> Set b
map f s = Set (Map.fromList (\x -> (f x, ())) (toList s))

mapMonotonic :: (a -> b) -> Set a -> Set b
mapMonotonic f (Set t) = Set (Map.mapKeysMonotonic f t)

filter :: (a -> Bool) -> Set a -> Set a
filter p (Set t) = Set (Map.filterWithKey (\x _ -> p x) t)

partition :: (a -> Bool) -> Set a -> (Set a, Set a)
partition p (Set t) = both (Map.partitionWithKey (\x _ -> p x) t)

-- Cutting

both :: (Map a (), Map a ()) -> (Set a, Set a)
both (s, t) = (Set s, Set t)

split :: Ord a => a -> Set a -> (Set a, Set a)
split x (Set t) = both (Map.split x t)

splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitMember x (Set t) = case Map.splitLookup x t of
  (below, found, above) -> (Set below, isJust found, Set above)

splitRoot :: Set a -> [Set a]
splitRoot (Set t) = List.map Set (Map.splitRoot t)

takeWhileAntitone, dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
takeWhileAntitone p (Set t) = Set (Map.takeWhileAntitone p t)
dropWhileAntitone p (Set t) = Set (Map.dropWhileAntitone p t)

spanAntitone :: (a -> Bool) -> Set a -> (Set a, Set a)
spanAntitone p (Set t) = both (Map.spanAntitone p t)

-- Positions

lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex x (Set t) = Map.lookupIndex x t

findIndex :: Ord a => a -> Set a -> Int
findIndex x s = fromMaybe (error "Set.findIndex: element is not in the set") (lookupIndex x s)

elemAt :: Int -> Set a -> a
elemAt i (Set t) = case Map.nodeAt i t of
  Tip -> error "Set.elemAt: index out of range"
  Bin _ x _ _ _ -> x

deleteAt, take, drop :: Int -> Set a -> Set a
deleteAt i (Set t) = Set (Map.editAt "Set.deleteAt" (\_ _ -> Nothing) i t)
take i (Set t) = Set (Map.take i t)
drop i (Set t) = Set (Map.drop i t)

splitAt :: Int -> Set a -> (Set a, Set a)
splitAt i (Set t) = both (Map.splitAt i t)

-- The tree

valid :: Ord a => Set a -> Bool
valid (Set t) = Map.valid t

showTreeWith :: Show a => Bool -> Bool -> Set a -> String
showTreeWith hangs isWide (Set t) = draw hangs isWide (shape t)
  where
    shape Tip = Leaf "|"
    shape (Bin 1 x _ _ _) = Leaf (show x)
    shape (Bin _ x _ l r) = Fork (show x) (shape l) (shape r)
