-- The lazy and the strict RWST, from the list of exports on. They differ only in 'apart' and
-- 'apartPair'.
  ( RWST (..), evalRWST, execRWST, mapRWST, withRWST
  , RWS, rws, runRWS, evalRWS, execRWS, mapRWS, withRWS
  , reader, ask, asks, local, writer, tell, listen, listens, pass, censor
  , state, get, gets, put, modify, liftCallCC, liftCallCC', liftCatch
  ) where

import Base.Transformer
import Control.Monad.Cont.Class
import qualified Control.Monad.RWS.Class as Class

newtype RWST r w s m a = RWST {runRWST :: r -> s -> m (a, s, w)}

evalRWST :: Monad m => RWST r w s m a -> r -> s -> m (a, w)
evalRWST m r s = runRWST m r s >>= apart (\x _ w -> return (x, w))

execRWST :: Monad m => RWST r w s m a -> r -> s -> m (s, w)
execRWST m r s = runRWST m r s >>= apart (\_ final w -> return (final, w))

mapRWST :: (m (a, s, w) -> n (b, s, w')) -> RWST r w s m a -> RWST r w' s n b
mapRWST f m = RWST (\r s -> f (runRWST m r s))

withRWST :: (r' -> s -> (r, s)) -> RWST r w s m a -> RWST r' w s m a
withRWST f m = RWST (\r s -> uncurry (runRWST m) (f r s))

-- With no other effect

type RWS r w s = RWST r w s Identity

rws :: (r -> s -> (a, s, w)) -> RWS r w s a
rws = step

runRWS :: RWS r w s a -> r -> s -> (a, s, w)
runRWS m r s = runIdentity (runRWST m r s)

evalRWS :: RWS r w s a -> r -> s -> (a, w)
evalRWS m r s = let (x, _, w) = runRWS m r s in (x, w)

execRWS :: RWS r w s a -> r -> s -> (s, w)
execRWS m r s = let (_, final, w) = runRWS m r s in (final, w)

mapRWS :: ((a, s, w) -> (b, s, w')) -> RWS r w s a -> RWS r w' s b
mapRWS f = mapRWST (fmap f)

withRWS :: (r' -> s -> (r, s)) -> RWS r w s a -> RWS r' w s a
withRWS = withRWST

-- Actions

step :: Monad m => (r -> s -> (a, s, w)) -> RWST r w s m a
step f = RWST (\r s -> return (f r s))

andThen :: Monad m => RWST r w s m a -> (a -> s -> w -> m (b, s, w)) -> RWST r w s m b
andThen m next = mapRWST (>>= apart next) m

reader, asks :: (Monoid w, Monad m) => (r -> a) -> RWST r w s m a
reader = asks
asks f = step (\r s -> (f r, s, mempty))

ask :: (Monoid w, Monad m) => RWST r w s m r
ask = asks id

local :: (r -> r) -> RWST r w s m a -> RWST r w s m a
local f m = RWST (\r s -> runRWST m (f r) s)

writer :: Monad m => (a, w) -> RWST r w s m a
writer (x, w) = step (\_ s -> (x, s, w))

tell :: Monad m => w -> RWST r w s m ()
tell w = writer ((), w)

listen :: Monad m => RWST r w s m a -> RWST r w s m (a, w)
listen = listens id

listens :: Monad m => (w -> b) -> RWST r w s m a -> RWST r w s m (a, b)
listens f m = m `andThen` \x s w -> return ((x, f w), s, w)

pass :: Monad m => RWST r w s m (a, w -> w) -> RWST r w s m a
pass = mapRWST (>>= apart (\x s w -> return (x, s, w)) . rewritten)
  where rewritten ((x, f), s, w) = (x, s, f w)

censor :: Monad m => (w -> w) -> RWST r w s m a -> RWST r w s m a
censor f m = m `andThen` \x s w -> return (x, s, f w)

state :: (Monoid w, Monad m) => (s -> (a, s)) -> RWST r w s m a
state f = RWST (\_ s -> apartPair (\x next -> return (x, next, mempty)) (f s))

get :: (Monoid w, Monad m) => RWST r w s m s
get = gets id

gets :: (Monoid w, Monad m) => (s -> a) -> RWST r w s m a
gets f = step (\_ s -> (f s, s, mempty))

put :: (Monoid w, Monad m) => s -> RWST r w s m ()
put s = modify (const s)

modify :: (Monoid w, Monad m) => (s -> s) -> RWST r w s m ()
modify f = step (\_ s -> ((), f s, mempty))

instance Functor m => Functor (RWST r w s m) where
  fmap f = mapRWST (fmap (apart (\x s w -> (f x, s, w))))

instance (Monoid w, Monad m) => Applicative (RWST r w s m) where
  pure x = gets (const x)
  liftA2 f m n = sequenced f m (const n)

instance (Monoid w, Monad m) => Monad (RWST r w s m) where
  m >>= k = sequenced (\_ y -> y) m k

-- | Unlike @liftM2@, appends no 'mempty', which for a list would copy the output.
sequenced ::
  (Monoid w, Monad m) => (a -> b -> c) -> RWST r w s m a -> (a -> RWST r w s m b) -> RWST r w s m c
sequenced f m k = RWST $ \r s ->
  runRWST m r s >>= apart (\x next v ->
    runRWST (k x) r next >>= apart (\y final w -> return (f x y, final, v `mappend` w)))

instance (Monoid w, MonadFail m) => MonadFail (RWST r w s m) where
  fail message = RWST (\_ _ -> fail message)

instance (Monoid w, MonadPlus m) => Alternative (RWST r w s m) where
  empty = RWST (\_ _ -> mzero)
  m <|> n = RWST (\r s -> runRWST m r s `mplus` runRWST n r s)

instance (Monoid w, MonadPlus m) => MonadPlus (RWST r w s m)

instance (Monoid w, MonadFix m) => MonadFix (RWST r w s m) where
  mfix f = RWST (\r s -> mfix (\ ~(x, _, _) -> runRWST (f x) r s))

instance (Monoid w, Monad m) => Class.MonadReader r (RWST r w s m) where
  reader = reader
  local = local

instance (Monoid w, Monad m) => Class.MonadWriter w (RWST r w s m) where
  writer = writer
  listen = listen
  pass = pass

instance (Monoid w, Monad m) => Class.MonadState s (RWST r w s m) where
  get = get
  put = put
  state = state

instance (Monoid w, Monad m) => Class.MonadRWS r w s (RWST r w s m)

-- The effects of the inner monad

instance Monoid w => MonadTrans (RWST r w s) where
  lift m = RWST (\_ s -> liftM (, s, mempty) m)

instance (Monoid w, MonadIO m) => MonadIO (RWST r w s m) where
  liftIO = lift . liftIO

instance (Monoid w, MonadError e m) => MonadError e (RWST r w s m) where
  throwError = lift . throwError
  catchError = liftCatch catchError

instance (Monoid w, MonadCont m) => MonadCont (RWST r w s m) where
  callCC = liftCallCC' callCC

-- | An escape restores the state at entry, or with the prime keeps the current one.
liftCallCC, liftCallCC' :: Monoid w => CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC inner f = RWST $ \r s ->
  inner (\escape -> runRWST (f (\x -> RWST (\_ _ -> escape (x, s, mempty)))) r s)
liftCallCC' inner f = RWST $ \r s ->
  inner (\escape -> runRWST (f (\x -> RWST (\_ now -> escape (x, now, mempty)))) r s)

liftCatch :: Catch e m (a, s, w) -> Catch e (RWST r w s m) a
liftCatch inner m handler = RWST (\r s -> runRWST m r s `inner` \e -> runRWST (handler e) r s)
