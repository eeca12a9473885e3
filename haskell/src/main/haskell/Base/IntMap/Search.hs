-- | Finding an entry by its key. As in "Base.Map.Search", each loop gives a leaf or 'Nil'.
module Base.IntMap.Search
  ( lookup, (!), lookupLT, lookupGT, lookupLE, lookupGE, lookupMin, lookupMax
  , findMin, findMax, deleteFindMin, deleteFindMax
  ) where

import Base.IntMap.Edit
import Base.IntMap.Tree
import Data.Maybe (fromMaybe)
import Prelude hiding (lookup)

-- | The only leaf that could have a key. Testing that one is quicker than testing each range.
nearest :: Key -> IntMap a -> IntMap a
nearest !key (Bin middle l r) = if key < middle then nearest key l else nearest key r
nearest _ t = t

lookup :: Key -> IntMap a -> Maybe a
lookup key t = case nearest key t of
  Tip k x | k == key -> Just x
  _ -> Nothing

(!) :: IntMap a -> Key -> a
t ! key = fromMaybe (absent key) (lookup key t)

absent :: Key -> a
absent key = error ("IntMap.!: key " ++ show key ++ " is not an element of the map")

leafEntry :: IntMap a -> Maybe (Key, a)
leafEntry (Tip k x) = Just (k, x)
leafEntry _ = Nothing

-- Neighbours

lookupLT, lookupGT, lookupLE, lookupGE :: Key -> IntMap a -> Maybe (Key, a)
lookupLT key !t = if key == minBound then Nothing else lookupLE (key - 1) t
lookupGT key !t = if key == maxBound then Nothing else lookupGE (key + 1) t
lookupLE key t = leafEntry (atMost key Nil t)
lookupGE key t = leafEntry (atLeast key Nil t)

-- | Takes the closest subtree that was passed on the way, all of whose keys would do.
atMost, atLeast :: Key -> IntMap a -> IntMap a -> IntMap a
atMost !key passed t = case t of
  Bin middle l r
    | key < middle -> atMost key passed l
    | otherwise -> atMost key l r
  Tip k _ | k <= key -> t
  _ -> rightmost passed
atLeast !key passed t = case t of
  Bin middle l r
    | key < middle -> atLeast key r l
    | otherwise -> atLeast key passed r
  Tip k _ | k >= key -> t
  _ -> leftmost passed

-- The two ends

leftmost, rightmost :: IntMap a -> IntMap a
leftmost (Bin _ l _) = leftmost l
leftmost t = t
rightmost (Bin _ _ r) = rightmost r
rightmost t = t

lookupMin, lookupMax :: IntMap a -> Maybe (Key, a)
lookupMin t = leafEntry (leftmost t)
lookupMax t = leafEntry (rightmost t)

findMin, findMax :: IntMap a -> (Key, a)
findMin t = fromMaybe (error "findMin: empty map has no minimal element") (lookupMin t)
findMax t = fromMaybe (error "findMax: empty map has no maximal element") (lookupMax t)

deleteFindMin, deleteFindMax :: IntMap a -> ((Key, a), IntMap a)
deleteFindMin t = case lookupMin t of
  Just entry -> (entry, deleteMin t)
  Nothing -> error "deleteFindMin: empty map has no minimal element"
deleteFindMax t = case lookupMax t of
  Just entry -> (entry, deleteMax t)
  Nothing -> error "deleteFindMax: empty map has no maximal element"
