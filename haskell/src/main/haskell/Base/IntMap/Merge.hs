-- | Cutting a map, and functions of two maps. Two ranges are either the same, or apart, or else one
-- lies within a half of the other. So two trees can be walked together without splitting either.
module Base.IntMap.Merge
  ( below, from, split, splitLookup, mergeWithKey, union, unionWithKey
  , difference, differenceWithKey, intersection, intersectionWithKey
  , disjoint, overlapsBy, isSubmapOfBy
  ) where

import Base.Containers.Stored
import Base.IntMap.Search
import Base.IntMap.Tree
import Prelude hiding (lookup)

-- | The entries whose keys are less than this one, and the others.
below, from :: Key -> IntMap a -> IntMap a
below !key (Bin middle l r) | middle `covers` key = case compare key middle of
  LT -> below key l
  EQ -> l
  GT -> binRight middle l (below key r)
below _ Nil = Nil
below key t = if pivot t < key then t else Nil
from !key (Bin middle l r) | middle `covers` key = case compare key middle of
  LT -> binLeft middle (from key l) r
  EQ -> r
  GT -> from key r
from _ Nil = Nil
from key t = if pivot t < key then Nil else t

split :: Key -> IntMap a -> (IntMap a, IntMap a)
split key t = strictPair (below key t) (if key == maxBound then Nil else from (key + 1) t)

splitLookup :: Key -> IntMap a -> (IntMap a, Maybe a, IntMap a)
splitLookup key t | (less, greater) <- split key t, !found <- lookup key t = (less, found, greater)

-- Merging

mergeWithKey
  :: (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c)
  -> IntMap a -> IntMap b -> IntMap c
mergeWithKey f onlyFirst onlySecond = go
  where
    go Nil t = onlySecond t
    go s Nil = onlyFirst s
    go (Bin m l r) (Bin m' l' r') | m == m' = bin m (go l l') (go r r')
    go (Tip k x) (Tip k' y) | k == k' = tipMaybe k (f k x y)
    go (Bin m l r) t | m `encloses` t =
      if pivot t < m then bin m (go l t) (onlyFirst r) else bin m (onlyFirst l) (go r t)
    go s (Bin m l r) | m `encloses` s =
      if pivot s < m then bin m (go s l) (onlySecond r) else bin m (onlySecond l) (go s r)
    go s t = link (onlyFirst s) (onlySecond t)

union :: IntMap a -> IntMap a -> IntMap a
union s t = unionWithKey (\_ x _ -> Stored x) s t

unionWithKey :: (Key -> a -> a -> Stored a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey f s t = mergeWithKey (\k x y -> case f k x y of Stored z -> Just z) id id s t

difference, intersection :: IntMap a -> IntMap b -> IntMap a
difference s t = differenceWithKey (\_ _ _ -> Nothing) s t
intersection s t = intersectionWithKey (\_ x _ -> Just x) s t

differenceWithKey :: (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey f s t = mergeWithKey f id (const Nil) s t

intersectionWithKey :: (Key -> a -> b -> Maybe c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey f s t = mergeWithKey f (const Nil) (const Nil) s t

-- Tests

disjoint :: IntMap a -> IntMap b -> Bool
disjoint s t = not (overlapsBy (\_ _ -> True) s t)

-- | Whether the two values of some key pass a test.
overlapsBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
overlapsBy f = go
  where
    go Nil _ = False
    go (Tip k x) t = maybe False (f x) (lookup k t)
    go (Bin m l r) (Bin m' l' r') | m == m' = go l l' || go r r'
    go (Bin m l r) t | m `encloses` t = go (if pivot t < m then l else r) t
    go s (Bin m l r) | m `encloses` s = go s (if pivot s < m then l else r)
    go _ _ = False

isSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
isSubmapOfBy f = go
  where
    go Nil _ = True
    go (Tip k x) t = maybe False (f x) (lookup k t)
    go (Bin m l r) (Bin m' l' r') | m == m' = go l l' && go r r'
    go s (Bin m l r) | m `encloses` s = go s (if pivot s < m then l else r)
    go _ _ = False
