-- The lazy and the strict WriterT, from the list of exports on. They differ only in 'apart'.
  ( WriterT (..), execWriterT, mapWriterT, Writer, runWriter, execWriter, mapWriter
  , writer, tell, listen, listens, pass, censor, liftCallCC, liftCatch
  ) where

import Base.Transformer
import Control.Monad.Cont.Class
import Control.Monad.Reader.Class
import Control.Monad.State.Class
import qualified Control.Monad.Writer.Class as Class

newtype WriterT w m a = WriterT {runWriterT :: m (a, w)}

execWriterT :: Monad m => WriterT w m a -> m w
execWriterT m = runWriterT m >>= apart (\_ w -> return w)

mapWriterT :: (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
mapWriterT f m = WriterT (f (runWriterT m))

-- With no other effect

type Writer w = WriterT w Identity

runWriter :: Writer w a -> (a, w)
runWriter m = runIdentity (runWriterT m)

execWriter :: Writer w a -> w
execWriter m = snd (runWriter m)

mapWriter :: ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriter f = mapWriterT (fmap f)

-- Actions

writer :: Monad m => (a, w) -> WriterT w m a
writer outcome = WriterT (return outcome)

tell :: Monad m => w -> WriterT w m ()
tell w = writer ((), w)

listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listen = listens id

listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens f m = m `andThen` \x w -> return ((x, f w), w)

pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
pass m = m `andThen` \result w -> apart (\x f -> return (x, f w)) result

censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
censor f m = m `andThen` \x w -> return (x, f w)

andThen :: Monad m => WriterT w m a -> (a -> w -> m (b, w)) -> WriterT w m b
andThen m next = WriterT (runWriterT m >>= apart next)

instance Functor m => Functor (WriterT w m) where
  fmap f = mapWriterT (fmap (apart (\x w -> (f x, w))))

instance (Monoid w, Applicative m) => Applicative (WriterT w m) where
  pure x = WriterT (pure (x, mempty))
  liftA2 f (WriterT m) (WriterT n) = WriterT (liftA2 joined m n)
    where joined first second = apart (\x v -> apart (\y w -> (f x y, v `mappend` w)) second) first

instance (Monoid w, Monad m) => Monad (WriterT w m) where
  m >>= k = m `andThen` \x v -> runWriterT (k x) >>= apart (\y w -> return (y, v `mappend` w))

instance (Monoid w, MonadFail m) => MonadFail (WriterT w m) where
  fail message = WriterT (fail message)

instance (Monoid w, Alternative m) => Alternative (WriterT w m) where
  empty = WriterT empty
  WriterT m <|> WriterT n = WriterT (m <|> n)

instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m) where
  mzero = WriterT mzero
  WriterT m `mplus` WriterT n = WriterT (m `mplus` n)

instance (Monoid w, MonadFix m) => MonadFix (WriterT w m) where
  mfix f = WriterT (mfix (runWriterT . f . fst))

instance (Monoid w, Monad m) => Class.MonadWriter w (WriterT w m) where
  writer = writer
  listen = listen
  pass = pass

-- The effects of the inner monad

instance Monoid w => MonadTrans (WriterT w) where
  lift m = WriterT (liftM (, mempty) m)

instance (Monoid w, MonadIO m) => MonadIO (WriterT w m) where
  liftIO = lift . liftIO

instance (Monoid w, MonadReader r m) => MonadReader r (WriterT w m) where
  ask = lift ask
  reader = lift . reader
  local = mapWriterT . local

instance (Monoid w, MonadState s m) => MonadState s (WriterT w m) where
  get = lift get
  put = lift . put
  state = lift . state

instance (Monoid w, MonadError e m) => MonadError e (WriterT w m) where
  throwError = lift . throwError
  catchError = liftCatch catchError

instance (Monoid w, MonadCont m) => MonadCont (WriterT w m) where
  callCC = liftCallCC callCC

-- | An escape loses the output since entry, and so does a failure that is caught.
liftCallCC :: Monoid w => CallCC m (a, w) (b, w) -> CallCC (WriterT w m) a b
liftCallCC inner f = WriterT (inner (\escape -> runWriterT (f (WriterT . escape . (, mempty)))))

liftCatch :: Catch e m (a, w) -> Catch e (WriterT w m) a
liftCatch inner m handler = WriterT (runWriterT m `inner` (runWriterT . handler))

-- As a structure

deriving instance Eq (m (a, w)) => Eq (WriterT w m a)
deriving instance Ord (m (a, w)) => Ord (WriterT w m a)

instance Show (m (a, w)) => Show (WriterT w m a) where
  showsPrec context (WriterT m) = showsWrapped "WriterT" context m

instance Read (m (a, w)) => Read (WriterT w m a) where
  readsPrec = readsWrapped "WriterT" WriterT

instance Foldable m => Foldable (WriterT w m) where
  foldMap f (WriterT m) = foldMap (f . fst) m

instance Traversable m => Traversable (WriterT w m) where
  traverse f (WriterT m) = WriterT <$> traverse (\(x, w) -> (, w) <$> f x) m
