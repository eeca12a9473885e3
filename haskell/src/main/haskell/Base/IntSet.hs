{-# LANGUAGE CPP, UndecidableInstances #-}

-- | A set of integers is a map from blocks to their bits, as in "Base.IntSet.Block". So a dense set
-- is small, and a function of two sets deals with a word of elements at a time.
module Base.IntSet where

import Base.Containers.Drawing
import Base.Containers.Stored
import Base.IntMap ()
import qualified Base.IntMap.Build as Map
import qualified Base.IntMap.Edit as Map
import qualified Base.IntMap.Merge as Map
import qualified Base.IntMap.Search as Map
import qualified Base.IntMap.Traverse as Map
import Base.IntMap.Tree (IntMap (..), Key)
import qualified Base.IntMap.Tree as Map
import Base.IntSet.Block
import Base.Semigroup (Semigroup (stimes), stimesIdempotentMonoid)
import Base.Wrapper
import Control.DeepSeq (NFData (..), rwhnf)
import Data.Bits (complement, popCount, (.&.), (.|.))
import qualified Data.Foldable as Foldable
import qualified Data.List as List
import Data.Maybe (fromMaybe)
import Prelude hiding (filter, foldl, foldr, map, null)

-- | The bits of each block are evaluated, and are not all zero.
newtype IntSet = IntSet (IntMap Int)
  deriving (Eq)

#define ELEMENT Key
#define SET IntSet
#include "Containers/Sets.inc"

instance NFData IntSet where
  rnf = rwhnf

nonZero :: Int -> Maybe Int
nonZero bits = if bits == 0 then Nothing else Just bits

-- | The bits of an integer's block.
bitsAround :: Key -> IntSet -> Int
bitsAround k (IntSet t) = fromMaybe 0 (Map.lookup (blockOf k) t)

-- Making

empty :: IntSet
empty = IntSet Nil

singleton :: Key -> IntSet
singleton k = IntSet (Tip (blockOf k) $! bitOf k)

fromList, fromAscList, fromDistinctAscList :: [Key] -> IntSet
fromList ks = List.foldl' (\s (block, bits) -> addBits block bits s) empty (runs ks)
fromAscList ks = IntSet (Map.fromDistinctAscList id (runs ks))
fromDistinctAscList = fromAscList

-- | The block and bits of each run of integers that are in one block.
runs :: [Key] -> [(Int, Int)]
runs [] = []
runs (first : others) = go (blockOf first) (bitOf first) others
  where
    go !block !bits [] = [(block, bits)]
    go block bits (k : ks)
      | blockOf k == block = go block (bits .|. bitOf k) ks
      | otherwise = (block, bits) : go (blockOf k) (bitOf k) ks

addBits :: Int -> Int -> IntSet -> IntSet
addBits block !bits (IntSet t) = IntSet (Map.alter add block t)
  where add old = Just $! bits .|. fromMaybe 0 old

insert, delete :: Key -> IntSet -> IntSet
insert k s = addBits (blockOf k) (bitOf k) s
delete k (IntSet t) = IntSet (Map.updateWithKey remove (blockOf k) t)
  where remove _ bits = nonZero (bits .&. complement (bitOf k))

-- Asking

null :: IntSet -> Bool
null (IntSet t) = Map.null t

size :: IntSet -> Int
size (IntSet t) = Map.foldlWithKey' (\n _ bits -> n + popCount bits) 0 t

member :: Key -> IntSet -> Bool
member k s = bitsAround k s .&. bitOf k /= 0

lookupLT, lookupGT, lookupLE, lookupGE :: Key -> IntSet -> Maybe Key
lookupLT k s@(IntSet t) = case bitsAround k s .&. bitsBelow k of
  0 -> element greatest (Map.lookupLT (blockOf k) t)
  bits -> Just $! greatest (blockOf k) bits
lookupGT k s@(IntSet t) = case bitsAround k s .&. bitsAbove k of
  0 -> element least (Map.lookupGT (blockOf k) t)
  bits -> Just $! least (blockOf k) bits
lookupLE k !s = if k == maxBound then lookupMax s else lookupLT (k + 1) s
lookupGE k !s = if k == minBound then lookupMin s else lookupGT (k - 1) s

element :: (Int -> Int -> Key) -> Maybe (Int, Int) -> Maybe Key
element choose entry = entry >>= \(block, bits) -> Just $! choose block bits

-- The two ends

lookupMin, lookupMax :: IntSet -> Maybe Key
lookupMin (IntSet t) = element least (Map.lookupMin t)
lookupMax (IntSet t) = element greatest (Map.lookupMax t)

findMin, findMax :: IntSet -> Key
findMin s = fromMaybe (error "findMin: empty set has no minimal element") (lookupMin s)
findMax s = fromMaybe (error "findMax: empty set has no maximal element") (lookupMax s)

deleteMin, deleteMax :: IntSet -> IntSet
deleteMin (IntSet t) = IntSet (Map.updateMinWithKey (\_ bits -> nonZero (withoutLeast bits)) t)
deleteMax (IntSet t) = IntSet (Map.updateMaxWithKey (\_ bits -> nonZero (withoutGreatest bits)) t)

deleteFindMin, deleteFindMax :: IntSet -> (Key, IntSet)
deleteFindMin s = fromMaybe (error "deleteFindMin: empty set has no minimal element") (minView s)
deleteFindMax s = fromMaybe (error "deleteFindMax: empty set has no maximal element") (maxView s)

-- Two sets

union, difference, intersection :: IntSet -> IntSet -> IntSet
union (IntSet s) (IntSet t) = IntSet (Map.unionWithKey (\_ a b -> Stored $! a .|. b) s t)
difference (IntSet s) (IntSet t) =
  IntSet (Map.differenceWithKey (\_ a b -> nonZero (a .&. complement b)) s t)
intersection (IntSet s) (IntSet t) =
  IntSet (Map.intersectionWithKey (\_ a b -> nonZero (a .&. b)) s t)

disjoint, isSubsetOf :: IntSet -> IntSet -> Bool
disjoint (IntSet s) (IntSet t) = not (Map.overlapsBy (\a b -> a .&. b /= 0) s t)
isSubsetOf (IntSet s) (IntSet t) = Map.isSubmapOfBy (\a b -> a .&. b == a) s t

-- Every element

foldr, foldr' :: (Key -> b -> b) -> b -> IntSet -> b
foldr f z (IntSet t) = Map.foldrWithKey (foldrBlock f) z t
foldr' f z (IntSet t) = Map.foldrWithKey' (foldrBlock' f) z t

foldl, foldl' :: (b -> Key -> b) -> b -> IntSet -> b
foldl f z (IntSet t) = Map.foldlWithKey (foldlBlock f) z t
foldl' f z (IntSet t) = Map.foldlWithKey' (foldlBlock' f) z t

map, mapMonotonic :: (Key -> Key) -> IntSet -> IntSet
map f s = fromList (List.map f (toList s))
mapMonotonic f s = fromAscList (List.map f (toList s))

filter :: (Key -> Bool) -> IntSet -> IntSet
filter p (IntSet t) = IntSet (Map.mapMaybeWithKey passing t)
  where
    passing block bits = nonZero (foldlBlock' add 0 block bits)
    add kept k = if p k then kept .|. bitOf k else kept

partition :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
partition p s = strictPair passing (s \\ passing)
  where passing = filter p s

-- Cutting

split :: Key -> IntSet -> (IntSet, IntSet)
split k s@(IntSet t) | (below, above) <- Map.split (blockOf k) t =
  strictPair (with bitsBelow (IntSet below)) (with bitsAbove (IntSet above))
  where
    with side half = case bitsAround k s .&. side k of
      0 -> half
      bits -> addBits (blockOf k) bits half

splitMember :: Key -> IntSet -> (IntSet, Bool, IntSet)
splitMember k s | (below, above) <- split k s, !found <- member k s = (below, found, above)

splitRoot :: IntSet -> [IntSet]
splitRoot (IntSet t) = List.map IntSet (Map.splitRoot t)

-- | Negative numbers are drawn on the right, where their sign bit would put them.
showTreeWith :: Bool -> Bool -> IntSet -> String
showTreeWith hangs isWide (IntSet t) = draw hangs isWide (shape t)
  where
    shape Nil = Leaf "|"
    shape (Tip block bits) = Leaf (' ' : show block ++ " + " ++ show (foldrBlock (:) 0 bits []))
    shape (Bin 0 negative others) = Fork "*" (shape others) (shape negative)
    shape (Bin _ l r) = Fork "*" (shape l) (shape r)
