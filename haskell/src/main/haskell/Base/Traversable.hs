-- | Structures that can be rebuilt while an effect is run for each element.
module Base.Traversable (Traversable (..), Forwards (..), Backwards (..)) where

import Control.Applicative (liftA, liftA2)

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  traverse f t = sequenceA (fmap f t)

  sequenceA :: Applicative f => t (f a) -> f (t a)
  sequenceA t = traverse id t

  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  mapM = traverse

  sequence :: Monad m => t (m a) -> m (t a)
  sequence = sequenceA

  -- | @mapAccumL@ and @mapAccumR@. No public module exports these methods: they are here so that
  -- lists can have loops of their own.
  accumulateLeft, accumulateRight :: (s -> a -> (s, b)) -> s -> t a -> (s, t b)
  accumulateLeft f state t = forwards (traverse (\x -> Forwards (`f` x)) t) state
  accumulateRight f state t =
    forwards (backwards (traverse (\x -> Backwards (Forwards (`f` x))) t)) state

-- | Passes a state lazily from left to right.
newtype Forwards s a = Forwards {forwards :: s -> (s, a)}

instance Functor (Forwards s) where
  fmap = liftA

instance Applicative (Forwards s) where
  pure x = Forwards (, x)
  liftA2 f (Forwards left) (Forwards right) = Forwards $ \state ->
    let (next, x) = left state
        (final, y) = right next
    in (final, f x y)

-- | The same, from right to left.
newtype Backwards s a = Backwards {backwards :: Forwards s a}

instance Functor (Backwards s) where
  fmap = liftA

instance Applicative (Backwards s) where
  pure x = Backwards (pure x)
  liftA2 f (Backwards left) (Backwards right) = Backwards (liftA2 (flip f) right left)
