-- | Folds of any structure. Each function here is a loop over the list of its elements, which for a
-- list is the structure itself: the optimiser specialises and fuses such loops.
module Data.Foldable
  ( Foldable (..), foldrM, foldlM, traverse_, for_, sequenceA_, asum, mapM_, forM_, sequence_, msum
  , concat, concatMap, and, or, any, all, maximumBy, minimumBy, notElem, find
  ) where

import Base.Foldable
import qualified Base.List as List
import Base.Monad

infix 4 `notElem`

-- Effects

foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM f z t = foldListM f z (toList t)

foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM f z t = foldListM (flip f) z (foldl (flip (:)) [] t)

foldListM :: Monad m => (b -> a -> m b) -> b -> [a] -> m b
foldListM _ z [] = return z
foldListM f z (x : xs) = f z x >>= \next -> foldListM f next xs

traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ f t = each f (toList t)

each :: Applicative f => (a -> f b) -> [a] -> f ()
each _ [] = pure ()
each f (x : xs) = f x *> each f xs

mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ f t = eachM f (toList t)

-- | Not 'each': a monad that leaves '*>' to its default would take stack for every element.
eachM :: Monad m => (a -> m b) -> [a] -> m ()
eachM _ [] = return ()
eachM f (x : xs) = f x >> eachM f xs

for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ t f = traverse_ f t

forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ t f = mapM_ f t

sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ t = traverse_ id t

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ t = mapM_ id t

asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum t = foldr (<|>) empty t

msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum = asum

-- Special folds

concat :: Foldable t => t [a] -> [a]
concat t = List.concat (toList t)

concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap f t = List.concatMap f (toList t)

and, or :: Foldable t => t Bool -> Bool
and t = List.and (toList t)
or t = List.or (toList t)

any, all :: Foldable t => (a -> Bool) -> t a -> Bool
any p t = List.any p (toList t)
all p t = List.all p (toList t)

maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order t = List.maximumBy order (toList t)
minimumBy order t = List.minimumBy order (toList t)

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x t = not (x `elem` t)

find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find p t = List.find p (toList t)
