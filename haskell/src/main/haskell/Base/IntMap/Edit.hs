-- | Changing one entry.
module Base.IntMap.Edit
  ( alter, insert, upsert, delete, updateWithKey, updateLookupWithKey
  , updateMinWithKey, updateMaxWithKey, deleteMin, deleteMax
  ) where

import Base.Containers.Stored
import Base.IntMap.Search
import Base.IntMap.Tree
import Prelude hiding (lookup)

alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter f !key t = case t of
  Bin middle l r | middle `covers` key ->
    if key < middle then binLeft middle (alter f key l) r else binRight middle l (alter f key r)
  Tip k x | k == key -> tipMaybe key (f (Just x))
  _ -> link (tipMaybe key (f Nothing)) t

insert :: Key -> a -> IntMap a -> IntMap a
insert key x t = alter (\_ -> Just x) key t

-- | Inserts what the function makes of the value that was there.
upsert :: (Maybe a -> Stored a) -> Key -> IntMap a -> IntMap a
upsert f key t = alter (\old -> case f old of Stored x -> Just x) key t

delete :: Key -> IntMap a -> IntMap a
delete key t = alter (const Nothing) key t

updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateWithKey f !key t = alter (>>= f key) key t

-- | Gives the old value, unlike the function of this name for a @Map@.
updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateLookupWithKey f key t = strictPair (lookup key t) (updateWithKey f key t)

updateMinWithKey, updateMaxWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMinWithKey f (Bin middle l r) = binLeft middle (updateMinWithKey f l) r
updateMinWithKey f (Tip k x) = tipMaybe k (f k x)
updateMinWithKey _ Nil = Nil
updateMaxWithKey f (Bin middle l r) = binRight middle l (updateMaxWithKey f r)
updateMaxWithKey f (Tip k x) = tipMaybe k (f k x)
updateMaxWithKey _ Nil = Nil

deleteMin, deleteMax :: IntMap a -> IntMap a
deleteMin t = updateMinWithKey (\_ _ -> Nothing) t
deleteMax t = updateMaxWithKey (\_ _ -> Nothing) t
