-- What "Base.Map" and "Base.IntMap" define in the same words: the functions and instances that
-- need not know how a tree is built, and make no new values.
--
-- KEY and MAP are the types of the keys and of the map, and OTHER_KEY and OTHER_MAP those of a
-- second map whose keys may differ. NAME is the module, for errors.

import Base.Containers.Stored
import Base.Semigroup (Semigroup (stimes), stimesIdempotentMonoid)
import Base.Wrapper
import Control.DeepSeq (NFData (..))
import qualified Data.Foldable as Foldable
import Data.Maybe (fromMaybe, isJust, isNothing)
import Prelude hiding (drop, filter, foldl, foldr, lookup, null, splitAt, take)

-- Looking up

(!?) :: Ord KEY => MAP a -> KEY -> Maybe a
t !? key = lookup key t

findWithDefault :: Ord KEY => a -> KEY -> MAP a -> a
findWithDefault absent key t = fromMaybe absent (lookup key t)

member, notMember :: Ord KEY => KEY -> MAP a -> Bool
member key t = isJust (lookup key t)
notMember key t = isNothing (lookup key t)

compose :: Ord KEY => MAP a -> OTHER_MAP KEY -> OTHER_MAP a
compose second !first
  | null second = empty
  | otherwise = Tree.mapMaybeWithKey (\_ key -> lookup key second) first

minViewWithKey, maxViewWithKey :: MAP a -> Maybe ((KEY, a), MAP a)
minViewWithKey t = (, deleteMin t) <$> lookupMin t
maxViewWithKey t = (, deleteMax t) <$> lookupMax t

minView, maxView :: MAP a -> Maybe (a, MAP a)
minView t = minViewWithKey t >>= \((_, x), rest) -> Just (x, rest)
maxView t = maxViewWithKey t >>= \((_, x), rest) -> Just (x, rest)

-- Several maps

unions :: (Foldable f, Ord KEY) => f (MAP a) -> MAP a
unions maps = Foldable.foldl' union empty maps

(\\) :: Ord KEY => MAP a -> MAP b -> MAP a
(\\) = difference

isSubmapOf, isProperSubmapOf :: (Ord KEY, Eq a) => MAP a -> MAP a -> Bool
isSubmapOf = isSubmapOfBy (==)
isProperSubmapOf = isProperSubmapOfBy (==)

isProperSubmapOfBy :: Ord KEY => (a -> b -> Bool) -> MAP a -> MAP b -> Bool
isProperSubmapOfBy f s t = size s < size t && isSubmapOfBy f s t

-- Folds and lists

-- Each type has a line of its own, since CPP expands nothing after a lone apostrophe.
foldr, foldr'
  :: (a -> b -> b) -> b -> MAP a -> b
foldr f z t = foldrWithKey (\_ x rest -> f x rest) z t
foldr' f z t = foldrWithKey' (\_ x rest -> f x rest) z t

foldl, foldl'
  :: (b -> a -> b) -> b -> MAP a -> b
foldl f z t = foldlWithKey (\done _ x -> f done x) z t
foldl' f z t = foldlWithKey' (\done _ x -> f done x) z t

keys :: MAP a -> [KEY]
keys t = foldrWithKey (\k _ rest -> k : rest) [] t

elems :: MAP a -> [a]
elems t = foldr (:) [] t

toList, assocs, toAscList, toDescList :: MAP a -> [(KEY, a)]
toList t = foldrWithKey (\k x rest -> (k, x) : rest) [] t
assocs = toList
toAscList = toList
toDescList t = foldlWithKey (\rest k x -> (k, x) : rest) [] t

-- Transforming

filter :: (a -> Bool) -> MAP a -> MAP a
filter p t = filterWithKey (\_ x -> p x) t

partition :: (a -> Bool) -> MAP a -> (MAP a, MAP a)
partition p t = partitionWithKey (\_ x -> p x) t

partitionWithKey :: (KEY -> a -> Bool) -> MAP a -> (MAP a, MAP a)
partitionWithKey p t = Tree.mapEitherWithKey (\k x -> if p k x then Left x else Right x) t

mapKeys :: Ord KEY => (OTHER_KEY -> KEY) -> OTHER_MAP a -> MAP a
mapKeys f t = Tree.fromList (\(k, x) -> (f k, x)) (toList t)

-- Instances

instance (Ord KEY, Ord a) => Ord (MAP a) where
  compare s t = compare (toList s) (toList t)

instance (Show KEY, Show a) => Show (MAP a) where
  showsPrec context t = showsWrapped "fromList" context (toList t)

instance (Ord KEY, Read KEY, Read a) => Read (MAP a) where
  readsPrec = readsWrapped "fromList" (Tree.fromList id)

instance (NFData KEY, NFData a) => NFData (MAP a) where
  rnf t = foldlWithKey' (\_ k x -> rnf k `seq` rnf x) () t

instance Ord KEY => Semigroup (MAP a) where
  (<>) = union
  stimes = stimesIdempotentMonoid

instance Ord KEY => Monoid (MAP a) where
  mempty = empty
  mconcat = unions

instance Functor (MAP) where
  fmap f t = Tree.mapWithKey (\_ x -> Stored (f x)) t
  x <$ t = Tree.mapWithKey (\_ _ -> Stored x) t

instance Foldable (MAP) where
  foldMap f t = foldMapWithKey (\_ x -> f x) t
  foldr = foldr
  foldr' = foldr'
  foldl = foldl
  foldl' = foldl'
  toList = elems
  null = null
  length = size
  maximum t = extreme "maximum" max (elems t)
  minimum t = extreme "minimum" min (elems t)

instance Traversable (MAP) where
  traverse f t = Tree.traverseWithKey Stored (\_ x -> f x) t

extreme :: String -> (a -> a -> a) -> [a] -> a
extreme caller _ [] = error ("Data.Foldable." ++ caller ++ " (for " ++ NAME ++ "): empty map")
extreme _ better (x : xs) = Foldable.foldl' better x xs
