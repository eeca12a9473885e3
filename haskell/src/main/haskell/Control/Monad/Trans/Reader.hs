{-# LANGUAGE UndecidableInstances #-}

-- | Gives every action the same environment.
module Control.Monad.Trans.Reader
  ( ReaderT (..), mapReaderT, withReaderT, Reader, runReader, mapReader, withReader
  , reader, ask, asks, local, liftCallCC, liftCatch
  ) where

import Base.Transformer
import Control.Monad.Cont.Class
import qualified Control.Monad.Reader.Class as Class
import Control.Monad.State.Class
import Control.Monad.Writer.Class

newtype ReaderT r m a = ReaderT {runReaderT :: r -> m a}

mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
mapReaderT f m = ReaderT (f . runReaderT m)

withReaderT :: (r' -> r) -> ReaderT r m a -> ReaderT r' m a
withReaderT f m = ReaderT (runReaderT m . f)

-- With no other effect

type Reader r = ReaderT r Identity

runReader :: Reader r a -> r -> a
runReader m r = runIdentity (runReaderT m r)

mapReader :: (a -> b) -> Reader r a -> Reader r b
mapReader = fmap

withReader :: (r' -> r) -> Reader r a -> Reader r' a
withReader = withReaderT

-- Actions

reader, asks :: Monad m => (r -> a) -> ReaderT r m a
reader = asks
asks f = ReaderT (return . f)

ask :: Monad m => ReaderT r m r
ask = ReaderT return

local :: (r -> r) -> ReaderT r m a -> ReaderT r m a
local = withReaderT

ignoring :: m a -> ReaderT r m a
ignoring m = ReaderT (const m)

combining :: (m a -> m b -> m c) -> ReaderT r m a -> ReaderT r m b -> ReaderT r m c
combining op m n = ReaderT (\r -> runReaderT m r `op` runReaderT n r)

instance Functor m => Functor (ReaderT r m) where
  fmap f = mapReaderT (fmap f)
  x <$ m = mapReaderT (x <$) m

instance Applicative m => Applicative (ReaderT r m) where
  pure = ignoring . pure
  liftA2 f = combining (liftA2 f)
  (<*>) = combining (<*>)
  (*>) = combining (*>)
  (<*) = combining (<*)

instance Monad m => Monad (ReaderT r m) where
  m >>= k = ReaderT (\r -> runReaderT m r >>= \x -> runReaderT (k x) r)
  (>>) = combining (>>)

instance MonadFail m => MonadFail (ReaderT r m) where
  fail = ignoring . fail

instance Alternative m => Alternative (ReaderT r m) where
  empty = ignoring empty
  (<|>) = combining (<|>)

instance MonadPlus m => MonadPlus (ReaderT r m) where
  mzero = ignoring mzero
  mplus = combining mplus

instance MonadFix m => MonadFix (ReaderT r m) where
  mfix f = ReaderT (\r -> mfix (\x -> runReaderT (f x) r))

instance Monad m => Class.MonadReader r (ReaderT r m) where
  reader = reader
  local = local

-- The effects of the inner monad

instance MonadTrans (ReaderT r) where
  lift = ignoring

instance MonadIO m => MonadIO (ReaderT r m) where
  liftIO = lift . liftIO

instance MonadState s m => MonadState s (ReaderT r m) where
  get = lift get
  put = lift . put
  state = lift . state

instance MonadWriter w m => MonadWriter w (ReaderT r m) where
  writer = lift . writer
  tell = lift . tell
  listen = mapReaderT listen
  pass = mapReaderT pass

instance MonadError e m => MonadError e (ReaderT r m) where
  throwError = lift . throwError
  catchError = liftCatch catchError

instance MonadCont m => MonadCont (ReaderT r m) where
  callCC = liftCallCC callCC

liftCallCC :: CallCC m a b -> CallCC (ReaderT r m) a b
liftCallCC inner f = ReaderT (\r -> inner (\escape -> runReaderT (f (ignoring . escape)) r))

liftCatch :: Catch e m a -> Catch e (ReaderT r m) a
liftCatch inner m handler = ReaderT (\r -> runReaderT m r `inner` \e -> runReaderT (handler e) r)
