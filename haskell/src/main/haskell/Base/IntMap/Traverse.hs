-- | Visiting every entry, in the order of keys.
module Base.IntMap.Traverse where

import Base.Containers.Stored
import Base.IntMap.Tree
import Control.Applicative (liftA2)

-- Folds

foldrWithKey, foldrWithKey' :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey f z (Bin _ l r) = foldrWithKey f (foldrWithKey f z r) l
foldrWithKey f z (Tip k x) = f k x z
foldrWithKey _ z Nil = z
foldrWithKey' f !z (Bin _ l r) = foldrWithKey' f (foldrWithKey' f z r) l
foldrWithKey' f z (Tip k x) = f k x z
foldrWithKey' _ z Nil = z

foldlWithKey, foldlWithKey' :: (b -> Key -> a -> b) -> b -> IntMap a -> b
foldlWithKey f z (Bin _ l r) = foldlWithKey f (foldlWithKey f z l) r
foldlWithKey f z (Tip k x) = f z k x
foldlWithKey _ z Nil = z
foldlWithKey' f !z (Bin _ l r) = foldlWithKey' f (foldlWithKey' f z l) r
foldlWithKey' f z (Tip k x) = f z k x
foldlWithKey' _ z Nil = z

foldMapWithKey :: Monoid m => (Key -> a -> m) -> IntMap a -> m
foldMapWithKey f (Bin _ l r) = foldMapWithKey f l <> foldMapWithKey f r
foldMapWithKey f (Tip k x) = f k x
foldMapWithKey _ Nil = mempty

-- Keeping every entry

mapWithKey :: (Key -> a -> Stored b) -> IntMap a -> IntMap b
mapWithKey f (Bin middle l r) = Bin middle (mapWithKey f l) (mapWithKey f r)
mapWithKey f (Tip k x) | Stored y <- f k x = Tip k y
mapWithKey _ Nil = Nil

traverseWithKey :: Applicative f => (b -> Stored b) -> (Key -> a -> f b) -> IntMap a -> f (IntMap b)
traverseWithKey store f = go
  where
    go (Bin middle l r) = liftA2 (Bin middle) (go l) (go r)
    go (Tip k x) = (\y -> case store y of Stored z -> Tip k z) <$> f k x
    go Nil = pure Nil

-- Keeping some

-- | Replaces each leaf by one with the same key, or by 'Nil'. The function is given the leaf too.
mapLeaves :: (Key -> a -> IntMap a -> IntMap b) -> IntMap a -> IntMap b
mapLeaves f (Bin middle l r) = bin middle (mapLeaves f l) (mapLeaves f r)
mapLeaves f leaf@(Tip k x) = f k x leaf
mapLeaves _ Nil = Nil

filterWithKey :: (Key -> a -> Bool) -> IntMap a -> IntMap a
filterWithKey p t = mapLeaves (\k x leaf -> if p k x then leaf else Nil) t

mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey f t = mapLeaves (\k x _ -> tipMaybe k (f k x)) t

mapEitherWithKey :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey f (Bin middle l r)
  | (l1, l2) <- mapEitherWithKey f l, (r1, r2) <- mapEitherWithKey f r =
      strictPair (bin middle l1 r1) (bin middle l2 r2)
mapEitherWithKey f (Tip k x) = case f k x of
  Left y -> (Tip k y, Nil)
  Right z -> (Nil, Tip k z)
mapEitherWithKey _ Nil = (Nil, Nil)

traverseMaybeWithKey
  :: Applicative f => (b -> Maybe b) -> (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
traverseMaybeWithKey store f = go
  where
    go (Bin middle l r) = liftA2 (bin middle) (go l) (go r)
    go (Tip k x) = (\y -> tipMaybe k (y >>= store)) <$> f k x
    go Nil = pure Nil
