{-# LANGUAGE CPP, UndecidableInstances #-}

-- | The functions of each transformer that no class has, and the transformers as structures.
import Check
import Classes
import Control.Monad.Trans.Class
import qualified Control.Monad.Trans.Cont as C
import Control.Monad.Trans.Except
import Control.Monad.Trans.Identity
import Control.Monad.Trans.Maybe
import qualified Control.Monad.Trans.RWS.Lazy as Lazy
import qualified Control.Monad.Trans.RWS.Strict as Strict
import qualified Control.Monad.Trans.Reader as R
import qualified Control.Monad.Trans.State.Lazy as LazyS
import qualified Control.Monad.Trans.State.Strict as StrictS
import qualified Control.Monad.Trans.Writer.Lazy as LazyW
import qualified Control.Monad.Trans.Writer.Strict as StrictW

type P = (I, I)
type E = Either I I
type Step = (I, I, L)

deriving instance Arbitrary (m (Either e a)) => Arbitrary (ExceptT e m a)
deriving instance Arbitrary (m (Maybe a)) => Arbitrary (MaybeT m a)
deriving instance Arbitrary (m a) => Arbitrary (IdentityT m a)
deriving instance Arbitrary (m (a, w)) => Arbitrary (LazyW.WriterT w m a)

-- Each of these is used for the lazy module and for the strict one.

#define STATE(M) do \
  { check "evalStateT" (\(f :: I -> [P]) -> M.evalStateT (M.StateT f)) \
  ; check "execStateT" (\(f :: I -> [P]) -> M.execStateT (M.StateT f)) \
  ; check "evalState" (\(f :: I -> P) -> M.evalState (M.state f)) \
  ; check "execState" (\(f :: I -> P) -> M.execState (M.state f)) \
  ; check "mapState" (\(f :: P -> P) g -> M.runState (M.mapState f (M.withState g M.get))) \
  ; check "modify'" (\(f :: I -> I) g -> M.runState (M.modify' f >> M.modify g >> M.gets f)) \
  ; check "lift" (\(m :: L) -> M.runStateT (lift m <* M.put 'a') 'b') \
  ; check "liftCallCC" (\(x :: I) (s :: I) -> \
      C.evalCont (M.runStateT (M.liftCallCC C.callCC (\out -> M.put 0 >> out x)) s)) }

#define WRITER(M) do \
  { check "execWriterT" (M.execWriterT @[] @L @I . M.WriterT) \
  ; check "execWriter" (M.execWriter @L @I . M.writer) \
  ; check "mapWriter" (\(f :: P -> P) -> M.runWriter . M.mapWriter f . M.writer) \
  ; check "listens" (\(f :: I -> I) (m :: [P]) -> M.runWriterT (M.listens f (M.WriterT m))) \
  ; check "censor" (\(f :: I -> I) (m :: [P]) -> M.runWriterT (M.censor f (M.WriterT m))) \
  ; check "pass" (\(m :: [((I, I -> I), I)]) -> M.runWriterT (M.pass (M.WriterT m))) }

#define ALL_THREE(M) do \
  { check "evalRWST" (\(f :: I -> I -> [Step]) -> M.evalRWST (M.RWST f)) \
  ; check "execRWST" (\(f :: I -> I -> [Step]) -> M.execRWST (M.RWST f)) \
  ; check "evalRWS" (\(f :: I -> I -> Step) -> M.evalRWS (M.rws f)) \
  ; check "execRWS" (\(f :: I -> I -> Step) -> M.execRWS (M.rws f)) \
  ; check "mapRWS" (\(f :: Step -> Step) g -> M.runRWS @I (M.mapRWS f (M.rws g))) \
  ; check "withRWS" (\(f :: I -> I -> P) (g :: I -> I -> Step) -> M.runRWS (M.withRWS f (M.rws g))) \
  ; check "RWS listens" (\(f :: L -> I) (g :: I -> I -> Step) -> M.runRWS (M.listens f (M.rws g))) \
  ; check "RWS censor" (\f (g :: I -> I -> Step) -> M.runRWS (M.censor f (M.rws g))) \
  ; check "RWS liftCallCC" (\(x :: I) (s :: I) -> \
      C.evalCont (M.runRWST (M.liftCallCC C.callCC (\out -> M.put 0 >> M.tell "a" >> out x)) () s)) }

main :: IO ()
main = do
  STATE(LazyS)
  STATE(StrictS)
  WRITER(LazyW)
  WRITER(StrictW)
  ALL_THREE(Lazy)
  ALL_THREE(Strict)
  check "mapReader" $ \(f :: I -> I) (g :: I -> I) (h :: I -> I) ->
    R.runReader (R.mapReader f (R.withReader g (R.asks h)))
  check "mapExcept" (\(f :: E -> E) -> runExcept . mapExcept f . except)
  check "withExceptT" (withExceptT @[] @I @I @I)
  check "catchE" (catchE @[] @I @I @Bool)
  check "maybeToExceptT" (maybeToExceptT @[] @I @I)
  check "exceptToMaybeT" (exceptToMaybeT @[] @I @I)
  check "mapCont" $ \(f :: I -> I) (g :: I -> I) x ->
    C.runCont (C.mapCont f (C.withCont (. g) (C.cont (\rest -> rest x + 1))))
  check "shift" $ \(f :: I -> I) x ->
    C.evalCont (succ <$> C.reset (f <$> C.shift (\rest -> return (rest (rest x)))))
  check "shiftT" $ \(f :: I -> L) x ->
    C.evalContT (C.resetT (C.shiftT (\rest -> lift (rest x >>= rest)) >>= lift . take 2 . f))
  structure "ExceptT" (Proxy @(ExceptT Bool [] I))
  structure "MaybeT" (Proxy @(MaybeT [] I))
  structure "IdentityT" (Proxy @(IdentityT Maybe I))
  structure "WriterT" (Proxy @(LazyW.WriterT Bool [] I))

structure ::
  forall t. (Sample (t I), Ord (t I), Read (t I), Traversable t) => String -> Proxy (t I) -> IO ()
structure name it = ord name it >> text name it >> traversable name it
