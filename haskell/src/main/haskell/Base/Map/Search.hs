-- | Finding an entry by its key. A search gives a node or 'Tip', so its loop allocates nothing, and
-- the 'Maybe' that is made of it afterwards is small enough to vanish into the caller.
module Base.Map.Search
  ( find, lookup, (!), lookupLT, lookupGT, lookupLE, lookupGE, lookupMin, lookupMax
  , findMin, findMax, deleteFindMin, deleteFindMax
  ) where

import Base.Map.Tree
import Data.Maybe (fromMaybe)
import Prelude hiding (lookup)

find :: Ord k => k -> Map k a -> Map k a
find !_ Tip = Tip
find key t@(Bin _ k _ l r) = case compare key k of
  LT -> find key l
  GT -> find key r
  EQ -> t

lookup :: Ord k => k -> Map k a -> Maybe a
lookup key t = case find key t of
  Tip -> Nothing
  Bin _ _ x _ _ -> Just x

(!) :: Ord k => Map k a -> k -> a
t ! key = fromMaybe (error "Map.!: given key is not an element in the map") (lookup key t)

rootEntry :: Map k a -> Maybe (k, a)
rootEntry Tip = Nothing
rootEntry (Bin _ k x _ _) = Just (k, x)

-- Neighbours

lookupLT, lookupGT, lookupLE, lookupGE :: Ord k => k -> Map k a -> Maybe (k, a)
lookupLT !key t = rootEntry (lastWith (< key) Tip t)
lookupLE !key t = rootEntry (lastWith (<= key) Tip t)
lookupGT !key t = rootEntry (firstWith (> key) Tip t)
lookupGE !key t = rootEntry (firstWith (>= key) Tip t)

-- | Takes a test that holds of the keys at one end, and the best node so far.
lastWith, firstWith :: (k -> Bool) -> Map k a -> Map k a -> Map k a
lastWith _ best Tip = best
lastWith p best t@(Bin _ k _ l r) = if p k then lastWith p t r else lastWith p best l
firstWith _ best Tip = best
firstWith p best t@(Bin _ k _ l r) = if p k then firstWith p t l else firstWith p best r

-- The two ends

lookupMin, lookupMax :: Map k a -> Maybe (k, a)
lookupMin t = rootEntry (leftmost t)
lookupMax t = rootEntry (rightmost t)

findMin, findMax :: Map k a -> (k, a)
findMin t = fromMaybe (error "Map.findMin: empty map has no minimal element") (lookupMin t)
findMax t = fromMaybe (error "Map.findMax: empty map has no maximal element") (lookupMax t)

deleteFindMin, deleteFindMax :: Map k a -> ((k, a), Map k a)
deleteFindMin t = case lookupMin t of
  Just entry -> (entry, deleteMin t)
  Nothing -> (error "Map.deleteFindMin: can not return the minimal element of an empty map", Tip)
deleteFindMax t = case lookupMax t of
  Just entry -> (entry, deleteMax t)
  Nothing -> (error "Map.deleteFindMax: can not return the maximal element of an empty map", Tip)
