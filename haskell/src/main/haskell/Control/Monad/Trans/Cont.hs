{-# LANGUAGE UndecidableInstances #-}

-- | Hands each action the rest of the computation, which it may call once, often or never.
module Control.Monad.Trans.Cont
  ( ContT (..), evalContT, mapContT, withContT, callCC, resetT, shiftT
  , Cont, cont, runCont, evalCont, mapCont, withCont, reset, shift, liftLocal
  ) where

import Base.Transformer
import qualified Control.Monad.Cont.Class as Class
import Control.Monad.Reader.Class
import Control.Monad.State.Class

newtype ContT r m a = ContT {runContT :: (a -> m r) -> m r}

evalContT :: Monad m => ContT r m r -> m r
evalContT m = runContT m return

mapContT :: (m r -> m r) -> ContT r m a -> ContT r m a
mapContT f m = ContT (f . runContT m)

withContT :: ((b -> m r) -> a -> m r) -> ContT r m a -> ContT r m b
withContT f m = ContT (runContT m . f)

callCC :: ((a -> ContT r m b) -> ContT r m a) -> ContT r m a
callCC f = ContT (\rest -> runContT (f (\x -> ContT (\_ -> rest x))) rest)

-- | 'shiftT' captures the rest only as far as the nearest 'resetT'.
resetT :: Monad m => ContT r m r -> ContT r' m r
resetT m = lift (evalContT m)

shiftT :: Monad m => ((a -> m r) -> ContT r m r) -> ContT r m a
shiftT f = ContT (evalContT . f)

-- With no other effect

type Cont r = ContT r Identity

cont :: ((a -> r) -> r) -> Cont r a
cont f = ContT (\rest -> Identity (f (runIdentity . rest)))

runCont :: Cont r a -> (a -> r) -> r
runCont m rest = runIdentity (runContT m (Identity . rest))

evalCont :: Cont r r -> r
evalCont m = runCont m id

mapCont :: (r -> r) -> Cont r a -> Cont r a
mapCont f = mapContT (fmap f)

withCont :: ((b -> r) -> a -> r) -> Cont r a -> Cont r b
withCont f m = cont (runCont m . f)

reset :: Cont r r -> Cont r' r
reset = resetT

shift :: ((a -> r) -> Cont r r) -> Cont r a
shift f = cont (evalCont . f)

instance Functor (ContT r m) where
  fmap = liftM

instance Applicative (ContT r m) where
  pure x = ContT ($ x)
  liftA2 = liftM2
  (*>) = (>>)

instance Monad (ContT r m) where
  m >>= k = ContT (\rest -> runContT m (\x -> runContT (k x) rest))

instance MonadFail m => MonadFail (ContT r m) where
  fail message = ContT (const (fail message))

instance Class.MonadCont (ContT r m) where
  callCC = callCC

-- The effects of the inner monad

instance MonadTrans (ContT r) where
  lift m = ContT (m >>=)

instance MonadIO m => MonadIO (ContT r m) where
  liftIO = lift . liftIO

instance MonadReader r' m => MonadReader r' (ContT r m) where
  ask = lift ask
  reader = lift . reader
  local = liftLocal ask local

instance MonadState s m => MonadState s (ContT r m) where
  get = lift get
  put = lift . put
  state = lift . state

-- | The rest runs inside the action, so it must be given the outer environment back.
liftLocal ::
  Monad m => m r' -> ((r' -> r') -> m r -> m r) -> (r' -> r') -> ContT r m a -> ContT r m a
liftLocal current inner f m =
  ContT (\rest -> current >>= \outer -> inner f (runContT m (inner (const outer) . rest)))
