-- | Functions of two maps. Each splits the second by the root of the first, and goes on with the
-- halves. For sizes m <= n that takes O(m log (n/m + 1)), as Blelloch, Ferizovic and Sun show in
-- "Just join for parallel ordered sets". Of equal keys, the first map's is kept.
module Base.Map.Merge
  ( split, splitLookup, union, unionWithKey, difference, differenceWithKey
  , intersection, intersectionWithKey, mergeWithKey, disjoint, isSubmapOfBy
  ) where

import Base.Containers.Stored
import Base.Map.Edit
import Base.Map.Search
import Base.Map.Tree
import Prelude hiding (lookup, null)

-- | The entries below a key, its value, and the entries above it.
data Split k a = Split !(Map k a) !(Maybe a) !(Map k a)

cut :: Ord k => k -> Map k a -> Split k a
cut !_ Tip = Split Tip Nothing Tip
cut key t@(Bin _ k x l r) = case compare key k of
  LT | Split below found above <- cut key l ->
    Split below found (if size above == size l then t else link k x above r)
  GT | Split below found above <- cut key r ->
    Split (if size below == size r then t else link k x l below) found above
  EQ -> Split l (Just x) r

split :: Ord k => k -> Map k a -> (Map k a, Map k a)
split key t | Split below _ above <- cut key t = (below, above)

splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitLookup key t | Split below found above <- cut key t = (below, found, above)

-- Union

union :: Ord k => Map k a -> Map k a -> Map k a
union s t = if size both == size s then s else both
  where both = unionWithKey (\_ x _ -> Stored x) s t

-- | One entry is inserted, which is quicker than splitting.
unionWithKey :: Ord k => (k -> a -> a -> Stored a) -> Map k a -> Map k a -> Map k a
unionWithKey _ s Tip = s
unionWithKey _ Tip t = t
unionWithKey f s t@(Bin 1 key y _ _) = edit change key s
  where
    change Tip = t
    change (Bin n k x l r) | Stored z <- f k x y = Bin n k z l r
unionWithKey f (Bin 1 k x _ _) t = upsert (maybe (Stored x) (f k x)) k t
unionWithKey f (Bin _ k x l r) t
  | Split below found above <- cut k t, Stored z <- maybe (Stored x) (f k x) found =
      link k z (unionWithKey f l below) (unionWithKey f r above)

-- Merges that may drop entries

-- | Takes what to make of an entry of the first map, given the second's value for its key, and
-- then what to make of a part of each map that meets nothing in the other.
merge
  :: Ord k => (k -> a -> Maybe b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c)
  -> Map k a -> Map k b -> Map k c
merge _ _ onlySecond Tip t = onlySecond t
merge _ onlyFirst _ s Tip = onlyFirst s
merge f onlyFirst onlySecond (Bin _ k x l r) t | Split below found above <- cut k t =
  let !left = merge f onlyFirst onlySecond l below
      !right = merge f onlyFirst onlySecond r above
  in linkMaybe k (f k x found) left right

mergeWithKey
  :: Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c)
  -> Map k a -> Map k b -> Map k c
mergeWithKey f onlyFirst onlySecond = merge entry onlyFirst onlySecond
  where
    entry k x (Just y) = f k x y
    entry k x Nothing = case onlyFirst (singleton k x) of
      Tip -> Nothing
      Bin 1 _ z _ _ -> Just z
      _ -> error "mergeWithKey: Given function only1 does not fulfill required conditions"

difference, intersection :: Ord k => Map k a -> Map k b -> Map k a
difference s t = s `unlessSmaller` differenceWithKey (\_ _ _ -> Nothing) s t
intersection s t = s `unlessSmaller` intersectionWithKey (\_ x _ -> Just x) s t

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f s t = merge (\k x -> maybe (Just x) (f k x)) id (const Tip) s t

intersectionWithKey :: Ord k => (k -> a -> b -> Maybe c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f s t = merge (\k x found -> found >>= f k x) (const Tip) (const Tip) s t

-- Tests

disjoint :: Ord k => Map k a -> Map k b -> Bool
disjoint Tip _ = True
disjoint _ Tip = True
disjoint (Bin 1 k _ _ _) t = null (find k t)
disjoint (Bin _ k _ l r) t = case cut k t of
  Split below Nothing above -> disjoint l below && disjoint r above
  _ -> False

isSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isSubmapOfBy _ Tip !_ = True
isSubmapOfBy f (Bin 1 k x _ _) t = maybe False (f x) (lookup k t)
isSubmapOfBy f (Bin n k x l r) t
  | n <= size t, Split below (Just y) above <- cut k t =
      f x y && isSubmapOfBy f l below && isSubmapOfBy f r above
  | otherwise = False
