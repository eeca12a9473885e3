{-# LANGUAGE UndecidableInstances #-}

-- | Lets an action fail without a reason. What the inner monad did before then stays done.
module Control.Monad.Trans.Maybe
  ( MaybeT (..), mapMaybeT, maybeToExceptT, exceptToMaybeT
  , liftCallCC, liftCatch, liftListen, liftPass
  ) where

import Base.Transformer
import Control.Monad.Cont.Class
import Control.Monad.RWS.Class
import Control.Monad.Trans.Except (ExceptT (..))
import Data.Maybe (fromMaybe)

newtype MaybeT m a = MaybeT {runMaybeT :: m (Maybe a)}

mapMaybeT :: (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
mapMaybeT f m = MaybeT (f (runMaybeT m))

maybeToExceptT :: Functor m => e -> MaybeT m a -> ExceptT e m a
maybeToExceptT e (MaybeT m) = ExceptT (fmap (maybe (Left e) Right) m)

exceptToMaybeT :: Functor m => ExceptT e m a -> MaybeT m a
exceptToMaybeT (ExceptT m) = MaybeT (fmap (either (const Nothing) Just) m)

maybeT :: Monad m => MaybeT m b -> (a -> MaybeT m b) -> MaybeT m a -> MaybeT m b
maybeT failed succeeded m = MaybeT (runMaybeT m >>= runMaybeT . maybe failed succeeded)

instance Functor m => Functor (MaybeT m) where
  fmap f = mapMaybeT (fmap (fmap f))

instance Monad m => Applicative (MaybeT m) where
  pure x = MaybeT (return (Just x))
  liftA2 = liftM2
  (*>) = (>>)

instance Monad m => Monad (MaybeT m) where
  m >>= k = maybeT empty k m

instance Monad m => MonadFail (MaybeT m) where
  fail _ = empty

instance Monad m => Alternative (MaybeT m) where
  empty = MaybeT (return Nothing)
  m <|> n = maybeT n pure m

instance Monad m => MonadPlus (MaybeT m)

instance MonadFix m => MonadFix (MaybeT m) where
  mfix f = MaybeT (mfix (runMaybeT . f . fromMaybe failed))
    where failed = error "mfix (MaybeT): inner computation returned Nothing"

-- The effects of the inner monad

instance MonadTrans MaybeT where
  lift m = MaybeT (liftM Just m)

instance MonadIO m => MonadIO (MaybeT m) where
  liftIO = lift . liftIO

instance MonadReader r m => MonadReader r (MaybeT m) where
  ask = lift ask
  reader = lift . reader
  local = mapMaybeT . local

instance MonadState s m => MonadState s (MaybeT m) where
  get = lift get
  put = lift . put
  state = lift . state

instance MonadWriter w m => MonadWriter w (MaybeT m) where
  writer = lift . writer
  tell = lift . tell
  listen = liftListen listen
  pass = liftPass pass

instance MonadRWS r w s m => MonadRWS r w s (MaybeT m)

instance MonadError e m => MonadError e (MaybeT m) where
  throwError = lift . throwError
  catchError = liftCatch catchError

instance MonadCont m => MonadCont (MaybeT m) where
  callCC = liftCallCC callCC

liftCallCC :: CallCC m (Maybe a) (Maybe b) -> CallCC (MaybeT m) a b
liftCallCC inner f = MaybeT (inner (\escape -> runMaybeT (f (MaybeT . escape . Just))))

liftCatch :: Catch e m (Maybe a) -> Catch e (MaybeT m) a
liftCatch inner m handler = MaybeT (runMaybeT m `inner` (runMaybeT . handler))

liftListen :: Monad m => Listen w m (Maybe a) -> Listen w (MaybeT m) a
liftListen inner = mapMaybeT (\m -> inner m >>= \(outcome, w) -> return (fmap (, w) outcome))

liftPass :: Monad m => Pass w m (Maybe a) -> Pass w (MaybeT m) a
liftPass inner = mapMaybeT (\m -> inner (rewriting <$!> m))
  where
    rewriting Nothing = (Nothing, id)
    rewriting (Just (x, f)) = (Just x, f)

-- As a structure

deriving instance Eq (m (Maybe a)) => Eq (MaybeT m a)
deriving instance Ord (m (Maybe a)) => Ord (MaybeT m a)
deriving instance Foldable m => Foldable (MaybeT m)
deriving instance Traversable m => Traversable (MaybeT m)

instance Show (m (Maybe a)) => Show (MaybeT m a) where
  showsPrec context (MaybeT m) = showsWrapped "MaybeT" context m

instance Read (m (Maybe a)) => Read (MaybeT m a) where
  readsPrec = readsWrapped "MaybeT" MaybeT
