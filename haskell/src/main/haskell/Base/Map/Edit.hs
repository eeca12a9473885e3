-- | Changing one entry. Equal keys may still differ: inserting stores the key that it is given, and
-- any other change keeps the one that was there.
module Base.Map.Edit
  ( edit, updateRoot, insert, upsert, delete, alter, updateWithKey, updateLookupWithKey
  , updateMinWithKey, updateMaxWithKey
  ) where

import Base.Containers.Stored
import Base.Map.Search
import Base.Map.Tree

-- | Replaces the subtree that has a key at its root, or else the 'Tip' where it would be. The
-- function may add or remove only that root.
edit :: Ord k => (Map k a -> Map k a) -> k -> Map k a -> Map k a
edit change !_ Tip = change Tip
edit change key t@(Bin _ k _ l r) = case compare key k of
  LT -> withLeft t (edit change key l)
  GT -> withRight t (edit change key r)
  EQ -> change t

updateRoot :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateRoot _ Tip = Tip
updateRoot f (Bin n k x l r) = case f k x of
  Just y -> Bin n k y l r
  Nothing -> append l r

insert :: Ord k => k -> a -> Map k a -> Map k a
insert key x t = upsert (\_ -> Stored x) key t

-- | Inserts what the function makes of the value that was there.
upsert :: Ord k => (Maybe a -> Stored a) -> k -> Map k a -> Map k a
upsert f !key t = edit change key t
  where
    change Tip | Stored x <- f Nothing = singleton key x
    change (Bin n _ old l r) | Stored x <- f (Just old) = Bin n key x l r

delete :: Ord k => k -> Map k a -> Map k a
delete !key t = t `unlessSmaller` updateWithKey (\_ _ -> Nothing) key t

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f !key t = edit change key t
  where
    change Tip = maybe Tip (singleton key) (f Nothing)
    change found = updateRoot (\_ x -> f (Just x)) found

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey f key t = edit (updateRoot f) key t

-- | Gives the new value, or the old one if it was removed.
updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f key t = case find key t of
  Tip -> (Nothing, t)
  Bin _ k x _ _ -> case f k x of
    Just y -> (Just y,) $! insert k y t
    Nothing -> (Just x,) $! delete k t

updateMinWithKey, updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey f t@(Bin _ _ _ l@Bin {} _) = withLeft t (updateMinWithKey f l)
updateMinWithKey f t = updateRoot f t
updateMaxWithKey f t@(Bin _ _ _ _ r@Bin {}) = withRight t (updateMaxWithKey f r)
updateMaxWithKey f t = updateRoot f t
