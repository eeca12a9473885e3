{-# LANGUAGE UndecidableInstances #-}

-- | Lets an action fail with a reason. What the inner monad did before then stays done.
module Control.Monad.Trans.Except
  ( ExceptT (..), runExceptT, mapExceptT, withExceptT, Except, runExcept, mapExcept, withExcept
  , except, throwE, catchE, liftCallCC, liftListen, liftPass
  ) where

import Base.Transformer
import Control.Monad.Cont.Class
import Control.Monad.RWS.Class
import Data.Bifunctor (first)
import Data.Either (fromRight)

newtype ExceptT e m a = ExceptT (m (Either e a))

runExceptT :: ExceptT e m a -> m (Either e a)
runExceptT (ExceptT m) = m

mapExceptT :: (m (Either e a) -> n (Either e' b)) -> ExceptT e m a -> ExceptT e' n b
mapExceptT f m = ExceptT (f (runExceptT m))

withExceptT :: Functor m => (e -> e') -> ExceptT e m a -> ExceptT e' m a
withExceptT f = mapExceptT (fmap (first f))

-- With no other effect

type Except e = ExceptT e Identity

runExcept :: Except e a -> Either e a
runExcept m = runIdentity (runExceptT m)

mapExcept :: (Either e a -> Either e' b) -> Except e a -> Except e' b
mapExcept f = mapExceptT (fmap f)

withExcept :: (e -> e') -> Except e a -> Except e' a
withExcept = withExceptT

-- Actions

except :: Monad m => Either e a -> ExceptT e m a
except outcome = ExceptT (return outcome)

throwE :: Monad m => e -> ExceptT e m a
throwE e = except (Left e)

catchE :: Monad m => ExceptT e m a -> (e -> ExceptT e' m a) -> ExceptT e' m a
catchE m handler = eitherT handler pure m

eitherT ::
  Monad m => (e -> ExceptT e' m b) -> (a -> ExceptT e' m b) -> ExceptT e m a -> ExceptT e' m b
eitherT failed succeeded m = ExceptT (runExceptT m >>= runExceptT . either failed succeeded)

instance Functor m => Functor (ExceptT e m) where
  fmap f = mapExceptT (fmap (fmap f))

instance Monad m => Applicative (ExceptT e m) where
  pure x = except (Right x)
  liftA2 = liftM2
  (*>) = (>>)

instance Monad m => Monad (ExceptT e m) where
  m >>= k = eitherT throwE k m

instance MonadFail m => MonadFail (ExceptT e m) where
  fail message = ExceptT (fail message)

-- | If both fail, the reasons are joined.
instance (Monad m, Monoid e) => Alternative (ExceptT e m) where
  empty = throwE mempty
  m <|> n = m `catchE` \e -> mapExceptT (liftM (first (mappend e))) n

instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)

instance MonadFix m => MonadFix (ExceptT e m) where
  mfix f = ExceptT (mfix (runExceptT . f . fromRight failed))
    where failed = error "mfix (ExceptT): inner computation returned Left value"

instance Monad m => MonadError e (ExceptT e m) where
  throwError = throwE
  catchError = catchE

-- The effects of the inner monad

instance MonadTrans (ExceptT e) where
  lift m = ExceptT (liftM Right m)

instance MonadIO m => MonadIO (ExceptT e m) where
  liftIO = lift . liftIO

instance MonadReader r m => MonadReader r (ExceptT e m) where
  ask = lift ask
  reader = lift . reader
  local = mapExceptT . local

instance MonadState s m => MonadState s (ExceptT e m) where
  get = lift get
  put = lift . put
  state = lift . state

instance MonadWriter w m => MonadWriter w (ExceptT e m) where
  writer = lift . writer
  tell = lift . tell
  listen = liftListen listen
  pass = liftPass pass

instance MonadRWS r w s m => MonadRWS r w s (ExceptT e m)

instance MonadCont m => MonadCont (ExceptT e m) where
  callCC = liftCallCC callCC

liftCallCC :: CallCC m (Either e a) (Either e b) -> CallCC (ExceptT e m) a b
liftCallCC inner f = ExceptT (inner (\escape -> runExceptT (f (ExceptT . escape . Right))))

liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ExceptT e m) a
liftListen inner = mapExceptT (\m -> inner m >>= \(outcome, w) -> return (fmap (, w) outcome))

liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ExceptT e m) a
liftPass inner = mapExceptT (\m -> inner (rewriting <$!> m))
  where
    rewriting (Left e) = (Left e, id)
    rewriting (Right (x, f)) = (Right x, f)

-- As a structure

deriving instance Eq (m (Either e a)) => Eq (ExceptT e m a)
deriving instance Ord (m (Either e a)) => Ord (ExceptT e m a)
deriving instance Show (m (Either e a)) => Show (ExceptT e m a)
deriving instance Read (m (Either e a)) => Read (ExceptT e m a)
deriving instance Foldable m => Foldable (ExceptT e m)
deriving instance Traversable m => Traversable (ExceptT e m)
