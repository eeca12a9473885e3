-- | Visiting every entry, in the order of keys.
module Base.Map.Traverse where

import Base.Containers.Stored
import Base.Map.Tree
import Control.Applicative (liftA3)

-- Folds

foldrWithKey, foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey _ z Tip = z
foldrWithKey f z (Bin _ k x l r) = foldrWithKey f (f k x (foldrWithKey f z r)) l
foldrWithKey' _ !z Tip = z
foldrWithKey' f z (Bin _ k x l r) = foldrWithKey' f (f k x $! foldrWithKey' f z r) l

foldlWithKey, foldlWithKey' :: (b -> k -> a -> b) -> b -> Map k a -> b
foldlWithKey _ z Tip = z
foldlWithKey f z (Bin _ k x l r) = foldlWithKey f (f (foldlWithKey f z l) k x) r
foldlWithKey' _ !z Tip = z
foldlWithKey' f z (Bin _ k x l r) = foldlWithKey' f ((f $! foldlWithKey' f z l) k x) r

foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
foldMapWithKey _ Tip = mempty
foldMapWithKey f (Bin 1 k x _ _) = f k x
foldMapWithKey f (Bin _ k x l r) = foldMapWithKey f l <> f k x <> foldMapWithKey f r

-- Keeping every entry

mapWithKey :: (k -> a -> Stored b) -> Map k a -> Map k b
mapWithKey _ Tip = Tip
mapWithKey f (Bin n k x l r) | Stored y <- f k x = Bin n k y (mapWithKey f l) (mapWithKey f r)

mapKeysMonotonic :: (j -> k) -> Map j a -> Map k a
mapKeysMonotonic _ Tip = Tip
mapKeysMonotonic f (Bin n k x l r) = Bin n (f k) x (mapKeysMonotonic f l) (mapKeysMonotonic f r)

traverseWithKey :: Applicative f => (b -> Stored b) -> (k -> a -> f b) -> Map k a -> f (Map k b)
traverseWithKey store f = go
  where
    go Tip = pure Tip
    go (Bin 1 k x _ _) = (\y -> node 1 k Tip y Tip) <$> f k x
    go (Bin n k x l r) = liftA3 (node n k) (go l) (f k x) (go r)
    node n k l y r | Stored z <- store y = Bin n k z l r

-- Keeping some

-- | Shares each subtree that loses nothing.
filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey _ Tip = Tip
filterWithKey p t@(Bin n k x l r)
  | not (p k x) = append left right
  | size left + size right + 1 == n = t
  | otherwise = link k x left right
  where
    !left = filterWithKey p l
    !right = filterWithKey p r

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey _ Tip = Tip
mapMaybeWithKey f (Bin _ k x l r) = linkMaybe k (f k x) (mapMaybeWithKey f l) (mapMaybeWithKey f r)

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey _ Tip = (Tip, Tip)
mapEitherWithKey f (Bin _ k x l r)
  | (l1, l2) <- mapEitherWithKey f l, (r1, r2) <- mapEitherWithKey f r = case f k x of
      Left y -> strictPair (link k y l1 r1) (append l2 r2)
      Right z -> strictPair (append l1 r1) (link k z l2 r2)

traverseMaybeWithKey
  :: Applicative f => (b -> Maybe b) -> (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey store f = go
  where
    go Tip = pure Tip
    go (Bin 1 k x _ _) = (\y -> node k Tip y Tip) <$> f k x
    go (Bin _ k x l r) = liftA3 (node k) (go l) (f k x) (go r)
    node k l y r = linkMaybe k (y >>= store) l r
