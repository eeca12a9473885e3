-- A state monad, and a transformer that adds up a monoid.
module Effects (State (..), inspect, update, Tally, lift, note, total) where

import Control.Monad (ap, liftM)

newtype State s a = State {runState :: s -> (a, s)}

instance Functor (State s) where
  fmap = liftM

instance Applicative (State s) where
  pure x = inspect (const x)
  (<*>) = ap

instance Monad (State s) where
  m >>= f = State $ \s -> case runState m s of (x, s') -> runState (f x) s'

inspect :: (s -> a) -> State s a
inspect f = State $ \s -> (f s, s)

update :: (s -> s) -> State s ()
update f = State $ \s -> let s' = f s in s' `seq` ((), s')

newtype Tally w m a = Tally {runTally :: w -> m (a, w)}

instance Monad m => Functor (Tally w m) where
  fmap = liftM

instance Monad m => Applicative (Tally w m) where
  pure = lift . pure
  (<*>) = ap

instance Monad m => Monad (Tally w m) where
  m >>= f = Tally $ \w -> do
    (x, w') <- runTally m w
    runTally (f x) w'

lift :: Monad m => m a -> Tally w m a
lift action = Tally $ \w -> do
  x <- action
  pure (x, w)

note :: (Monad m, Semigroup w) => w -> Tally w m ()
note more = Tally $ \w -> let w' = w <> more in w' `seq` pure ((), w')

total :: (Monad m, Monoid w) => Tally w m a -> m w
total action = snd <$> runTally action mempty
