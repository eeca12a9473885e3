-- The functions that put values in a map, for the lazy and strict forms of both kinds of map.
--
-- STORE is 'lazily' or 'strictly'. The types are as in Maps.inc, and Tree qualifies the functions
-- that know how the map is built.

import Base.Containers.Stored
import Base.Traversable (Backwards (..), Forwards (..))
import Control.Monad ((>=>))
import qualified Data.Foldable as Foldable
import Prelude hiding (lookup, map)

-- Making

singleton :: KEY -> a -> MAP a
singleton key x = STORE (Tree.singleton key) x

fromList :: Ord KEY => [(KEY, a)] -> MAP a
fromList entries = Tree.fromList (\(k, x) -> STORE (k,) x) entries

fromListWith :: Ord KEY => (a -> a -> a) -> [(KEY, a)] -> MAP a
fromListWith f entries = fromListWithKey (\_ new old -> f new old) entries

fromListWithKey :: Ord KEY => (KEY -> a -> a -> a) -> [(KEY, a)] -> MAP a
fromListWithKey f entries = Foldable.foldl' (\t (k, x) -> insertWithKey f k x t) empty entries

fromAscList :: Eq KEY => [(KEY, a)] -> MAP a
fromAscList entries = fromDistinctAscList (mergeRuns (\_ new _ -> STORE Stored new) entries)

fromAscListWith :: Eq KEY => (a -> a -> a) -> [(KEY, a)] -> MAP a
fromAscListWith f entries = fromAscListWithKey (\_ new old -> f new old) entries

fromAscListWithKey :: Eq KEY => (KEY -> a -> a -> a) -> [(KEY, a)] -> MAP a
fromAscListWithKey f entries =
  fromDistinctAscList (mergeRuns (\k new old -> STORE Stored (f k new old)) entries)

fromDistinctAscList :: [(KEY, a)] -> MAP a
fromDistinctAscList entries = Tree.fromDistinctAscList (\(k, x) -> STORE (k,) x) entries

-- Changing one entry

insert :: Ord KEY => KEY -> a -> MAP a -> MAP a
insert key x t = STORE (\y -> Tree.insert key y t) x

insertWith :: Ord KEY => (a -> a -> a) -> KEY -> a -> MAP a -> MAP a
insertWith f key x t = Tree.upsert value key t
  where
    value Nothing = STORE Stored x
    value (Just old) = STORE Stored (f x old)

insertWithKey :: Ord KEY => (KEY -> a -> a -> a) -> KEY -> a -> MAP a -> MAP a
insertWithKey f key x t = insertWith (f key) key x t

insertLookupWithKey :: Ord KEY => (KEY -> a -> a -> a) -> KEY -> a -> MAP a -> (Maybe a, MAP a)
insertLookupWithKey f key x t = strictPair (lookup key t) (insertWithKey f key x t)

adjust :: Ord KEY => (a -> a) -> KEY -> MAP a -> MAP a
adjust f key t = adjustWithKey (\_ x -> f x) key t

adjustWithKey :: Ord KEY => (KEY -> a -> a) -> KEY -> MAP a -> MAP a
adjustWithKey f key t = Tree.updateWithKey (\k x -> STORE Just (f k x)) key t

update :: Ord KEY => (a -> Maybe a) -> KEY -> MAP a -> MAP a
update f key t = updateWithKey (\_ x -> f x) key t

updateWithKey :: Ord KEY => (KEY -> a -> Maybe a) -> KEY -> MAP a -> MAP a
updateWithKey f key t = Tree.updateWithKey (\k x -> f k x >>= STORE Just) key t

updateLookupWithKey :: Ord KEY => (KEY -> a -> Maybe a) -> KEY -> MAP a -> (Maybe a, MAP a)
updateLookupWithKey f key t = Tree.updateLookupWithKey (\k x -> f k x >>= STORE Just) key t

alter :: Ord KEY => (Maybe a -> Maybe a) -> KEY -> MAP a -> MAP a
alter f key t = Tree.alter (f >=> STORE Just) key t

alterF :: (Ord KEY, Functor f) => (Maybe a -> f (Maybe a)) -> KEY -> MAP a -> f (MAP a)
alterF f key t = changed <$> (f $! old)
  where
    old = lookup key t
    changed Nothing | Nothing <- old = t
    changed new = alter (const new) key t

updateMin, updateMax :: (a -> Maybe a) -> MAP a -> MAP a
updateMin f t = updateMinWithKey (\_ x -> f x) t
updateMax f t = updateMaxWithKey (\_ x -> f x) t

updateMinWithKey, updateMaxWithKey :: (KEY -> a -> Maybe a) -> MAP a -> MAP a
updateMinWithKey f t = Tree.updateMinWithKey (\k x -> f k x >>= STORE Just) t
updateMaxWithKey f t = Tree.updateMaxWithKey (\k x -> f k x >>= STORE Just) t

-- Several maps

unionWith :: Ord KEY => (a -> a -> a) -> MAP a -> MAP a -> MAP a
unionWith f s t = unionWithKey (\_ x y -> f x y) s t

unionWithKey :: Ord KEY => (KEY -> a -> a -> a) -> MAP a -> MAP a -> MAP a
unionWithKey f s t = Tree.unionWithKey (\k x y -> STORE Stored (f k x y)) s t

unionsWith :: (Foldable f, Ord KEY) => (a -> a -> a) -> f (MAP a) -> MAP a
unionsWith f maps = Foldable.foldl' (unionWith f) empty maps

differenceWith :: Ord KEY => (a -> b -> Maybe a) -> MAP a -> MAP b -> MAP a
differenceWith f s t = differenceWithKey (\_ x y -> f x y) s t

differenceWithKey :: Ord KEY => (KEY -> a -> b -> Maybe a) -> MAP a -> MAP b -> MAP a
differenceWithKey f s t = Tree.differenceWithKey (\k x y -> f k x y >>= STORE Just) s t

intersectionWith :: Ord KEY => (a -> b -> c) -> MAP a -> MAP b -> MAP c
intersectionWith f s t = intersectionWithKey (\_ x y -> f x y) s t

intersectionWithKey :: Ord KEY => (KEY -> a -> b -> c) -> MAP a -> MAP b -> MAP c
intersectionWithKey f s t = Tree.intersectionWithKey (\k x y -> STORE Just (f k x y)) s t

mergeWithKey
  :: Ord KEY => (KEY -> a -> b -> Maybe c) -> (MAP a -> MAP c) -> (MAP b -> MAP c)
  -> MAP a -> MAP b -> MAP c
mergeWithKey f onlyFirst onlySecond s t =
  Tree.mergeWithKey (\k x y -> f k x y >>= STORE Just) onlyFirst onlySecond s t

-- Changing every entry

map :: (a -> b) -> MAP a -> MAP b
map f t = mapWithKey (\_ x -> f x) t

mapWithKey :: (KEY -> a -> b) -> MAP a -> MAP b
mapWithKey f t = Tree.mapWithKey (\k x -> STORE Stored (f k x)) t

mapKeysWith :: Ord KEY => (a -> a -> a) -> (OTHER_KEY -> KEY) -> OTHER_MAP a -> MAP a
mapKeysWith merge f t = foldlWithKey' (\done k x -> insertWith merge (f k) x done) empty t

mapMaybe :: (a -> Maybe b) -> MAP a -> MAP b
mapMaybe f t = mapMaybeWithKey (\_ x -> f x) t

mapMaybeWithKey :: (KEY -> a -> Maybe b) -> MAP a -> MAP b
mapMaybeWithKey f t = Tree.mapMaybeWithKey (\k x -> f k x >>= STORE Just) t

mapEither :: (a -> Either b c) -> MAP a -> (MAP b, MAP c)
mapEither f t = mapEitherWithKey (\_ x -> f x) t

mapEitherWithKey :: (KEY -> a -> Either b c) -> MAP a -> (MAP b, MAP c)
mapEitherWithKey f t = Tree.mapEitherWithKey (\k x -> either (STORE Left) (STORE Right) (f k x)) t

traverseWithKey :: Applicative f => (KEY -> a -> f b) -> MAP a -> f (MAP b)
traverseWithKey f t = Tree.traverseWithKey (STORE Stored) f t

traverseMaybeWithKey :: Applicative f => (KEY -> a -> f (Maybe b)) -> MAP a -> f (MAP b)
traverseMaybeWithKey f t = Tree.traverseMaybeWithKey (STORE Just) f t

mapAccum :: (s -> a -> (s, b)) -> s -> MAP a -> (s, MAP b)
mapAccum f state t = mapAccumWithKey (\s _ x -> f s x) state t

mapAccumWithKey, mapAccumRWithKey :: (s -> KEY -> a -> (s, b)) -> s -> MAP a -> (s, MAP b)
mapAccumWithKey f state t = STORE (final,) result
  where (final, result) = forwards (traverseWithKey (\k x -> Forwards (\s -> f s k x)) t) state
mapAccumRWithKey f state t = STORE (final,) result
  where
    step k x = Backwards (Forwards (\s -> f s k x))
    (final, result) = forwards (backwards (traverseWithKey step t)) state
