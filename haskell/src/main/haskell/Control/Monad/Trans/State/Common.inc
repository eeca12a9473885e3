-- The lazy and the strict StateT, from the list of exports on. They differ only in 'apart'.
  ( StateT (..), evalStateT, execStateT, mapStateT, withStateT
  , State, runState, evalState, execState, mapState, withState
  , state, get, gets, put, modify, modify'
  , liftCallCC, liftCallCC', liftCatch, liftListen, liftPass
  ) where

import Base.Transformer
import Control.Monad.Cont.Class
import Control.Monad.Reader.Class
import qualified Control.Monad.State.Class as Class
import Control.Monad.Writer.Class

newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}

evalStateT :: Monad m => StateT s m a -> s -> m a
evalStateT m s = runStateT m s >>= apart (\x _ -> return x)

execStateT :: Monad m => StateT s m a -> s -> m s
execStateT m s = runStateT m s >>= apart (\_ final -> return final)

mapStateT :: (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
mapStateT f m = StateT (f . runStateT m)

withStateT :: (s -> s) -> StateT s m a -> StateT s m a
withStateT f m = StateT (runStateT m . f)

-- With no other effect

type State s = StateT s Identity

runState :: State s a -> s -> (a, s)
runState m s = runIdentity (runStateT m s)

evalState :: State s a -> s -> a
evalState m s = fst (runState m s)

execState :: State s a -> s -> s
execState m s = snd (runState m s)

mapState :: ((a, s) -> (b, s)) -> State s a -> State s b
mapState f = mapStateT (fmap f)

withState :: (s -> s) -> State s a -> State s a
withState = withStateT

-- Actions

state :: Monad m => (s -> (a, s)) -> StateT s m a
state step = StateT (return . step)

get :: Monad m => StateT s m s
get = gets id

gets :: Monad m => (s -> a) -> StateT s m a
gets f = state (\s -> (f s, s))

put :: Monad m => s -> StateT s m ()
put s = modify (const s)

modify, modify' :: Monad m => (s -> s) -> StateT s m ()
modify f = state (\s -> ((), f s))
modify' = Class.modify'

instance Functor m => Functor (StateT s m) where
  fmap f = mapStateT (fmap (apart (\x s -> (f x, s))))

instance Monad m => Applicative (StateT s m) where
  pure x = state (x,)
  liftA2 = liftM2
  (*>) = (>>)

instance Monad m => Monad (StateT s m) where
  m >>= k = StateT (\s -> runStateT m s >>= apart (\x next -> runStateT (k x) next))

instance MonadFail m => MonadFail (StateT s m) where
  fail message = StateT (const (fail message))

instance MonadPlus m => Alternative (StateT s m) where
  empty = StateT (const mzero)
  m <|> n = StateT (\s -> runStateT m s `mplus` runStateT n s)

instance MonadPlus m => MonadPlus (StateT s m)

instance MonadFix m => MonadFix (StateT s m) where
  mfix f = StateT (\s -> mfix (\outcome -> runStateT (f (fst outcome)) s))

instance Monad m => Class.MonadState s (StateT s m) where
  state = state

-- The effects of the inner monad

instance MonadTrans (StateT s) where
  lift m = StateT (\s -> liftM (, s) m)

instance MonadIO m => MonadIO (StateT s m) where
  liftIO = lift . liftIO

instance MonadReader r m => MonadReader r (StateT s m) where
  ask = lift ask
  reader = lift . reader
  local = mapStateT . local

instance MonadWriter w m => MonadWriter w (StateT s m) where
  writer = lift . writer
  tell = lift . tell
  listen = liftListen listen
  pass = liftPass pass

instance MonadError e m => MonadError e (StateT s m) where
  throwError = lift . throwError
  catchError = liftCatch catchError

instance MonadCont m => MonadCont (StateT s m) where
  callCC = liftCallCC' callCC

-- | An escape restores the state at entry, or with the prime keeps the current one.
liftCallCC, liftCallCC' :: CallCC m (a, s) (b, s) -> CallCC (StateT s m) a b
liftCallCC inner f =
  StateT (\s -> inner (\escape -> runStateT (f (\x -> StateT (\_ -> escape (x, s)))) s))
liftCallCC' inner f =
  StateT (\s -> inner (\escape -> runStateT (f (\x -> StateT (\now -> escape (x, now)))) s))

-- | The handler starts from the state at entry.
liftCatch :: Catch e m (a, s) -> Catch e (StateT s m) a
liftCatch inner m handler = StateT (\s -> runStateT m s `inner` \e -> runStateT (handler e) s)

liftListen :: Monad m => Listen w m (a, s) -> Listen w (StateT s m) a
liftListen inner = mapStateT (\m -> inner m >>= nested (\x s w -> return ((x, w), s)))

liftPass :: Monad m => Pass w m (a, s) -> Pass w (StateT s m) a
liftPass inner = mapStateT (\m -> inner (m >>= nested (\x f s -> return ((x, s), f))))

-- | The two pairs are evaluated together.
nested :: (a -> b -> c -> d) -> ((a, b), c) -> d
nested f pairs = apart (\pair z -> apart (\x y -> f x y z) pair) (fst pairs `seq` pairs)
