-- | Runs random programs in stacks of transformers. A check names the program's first operation,
-- and the others are drawn from all that the stack has.
import Check
import Control.Applicative
import Control.Monad.Cont
import Control.Monad.Except
import Control.Monad.Identity
import Control.Monad.RWS
import qualified Control.Monad.RWS.Strict as Strict
import Control.Monad.Reader
import Control.Monad.State
import qualified Control.Monad.State.Strict as Strict
import Control.Monad.Trans.Maybe
import Control.Monad.Writer
import qualified Control.Monad.Writer.Strict as Strict

type I = Int
type L = [Int]

data Program = Result I | Step Int Operands Program Program
  deriving (Show)

data Operands = Operands {change :: I -> I, step :: I -> (I, I), output :: (I, L)}
  deriving (Show)

instance Arbitrary Program where
  arbitrary = program (2 :: Int)
    where
      program 0 = Result <$> part 1 arbitrary
      program depth =
        Step <$> choose (0, 1000) <*> part 1 arbitrary
          <*> part 2 (program (depth - 1)) <*> part 3 (program (depth - 1))

instance Arbitrary Operands where
  arbitrary = Operands <$> part 1 arbitrary <*> part 2 arbitrary <*> part 3 arbitrary

type Operations m = [(String, Operands -> m I -> m I -> m I)]

monads :: Monad m => Operations m
monads =
  [ ("fmap", \o m _ -> fmap (change o) m)
  , ("<$", \o m _ -> fst (output o) <$ m)
  , ("<*>", \_ m n -> fmap (-) m <*> n)
  , ("liftA2", \_ -> liftA2 (-))
  , ("*>", const (*>))
  , ("<*", const (<*))
  , (">>", const (>>))
  , (">>=", \o m n -> m >>= \x -> if even (change o x) then n else return x) ]

choices :: MonadPlus m => Operations m
choices = [("<|>", const (<|>)), ("mplus", const mplus), ("empty", \_ _ _ -> empty)]

knots :: MonadFix m => Operations m
knots = [("mfix", \_ m _ -> (!! 2) <$> mfix (\xs -> (: xs) <$> m))]

failures :: MonadFail m => Operations m
failures = [("fail", \_ _ _ -> fail "failed")]

states :: MonadState I m => Operations m
states =
  [ ("state", \o _ _ -> state (step o))
  , ("get", \_ _ _ -> get)
  , ("gets", \o _ _ -> gets (change o))
  , ("put", \o m _ -> put (fst (output o)) >> m)
  , ("modify", \o m _ -> modify (change o) >> m)
  , ("modify'", \o m _ -> modify' (change o) >> m) ]

readers :: MonadReader I m => Operations m
readers =
  [ ("ask", \_ _ _ -> ask)
  , ("asks", \o _ _ -> asks (change o))
  , ("local", \o m n -> liftM2 (-) (local (change o) m) n) ]

writers :: MonadWriter L m => Operations m
writers =
  [ ("writer", \o _ _ -> writer (output o))
  , ("tell", \o m _ -> tell (snd (output o)) >> m)
  , ("listen", \_ m _ -> sum . snd <$> listen m)
  , ("listens", \_ m _ -> snd <$> listens length m)
  , ("pass", \o m _ -> pass (fmap (:) . step o <$> m))
  , ("censor", \o m _ -> censor (map (change o)) m) ]

errors :: MonadError L m => Operations m
errors =
  [ ("throwError", \o _ _ -> throwError (snd (output o)))
  , ("catchError", \_ m n -> m `catchError` \e -> (+ sum e) <$> n) ]

escapes :: MonadCont m => Operations m
escapes = [("callCC", \_ m n -> callCC (\out -> m >>= \x -> when (even x) (out x) >> n))]

effects :: (MonadState I m, MonadReader I m, MonadWriter L m, MonadError L m, MonadCont m)
  => Operations m
effects = states ++ readers ++ writers ++ errors ++ escapes

-- | Strict, so that the head of an outcome is that of the innermost monad's value.
data Outcome = forall a. Show a => Outcome !a

instance Show Outcome where
  show (Outcome x) = show x

checkAll :: (Monad m, Show r) => String -> (m I -> r) -> Operations m -> IO ()
checkAll name run others = forM_ operations $ \(first, operation) ->
  checkOne (name ++ " " ++ first) (\o p q -> Outcome (run (operation o (perform p) (perform q))))
  where
    operations = monads ++ others
    perform (Result x) = return x
    perform (Step n o p q) = snd (operations !! (n `mod` length operations)) o (perform p) (perform q)

checkOne :: String -> (Operands -> Program -> Program -> Outcome) -> IO ()
checkOne = check

-- | Has every effect, for a transformer to lift.
type Inner = RWST I L I (ExceptT L (Cont String))

runInner :: Show a => Inner a -> String
runInner m = runCont (runExceptT (runRWST m 3 4)) show

main :: IO ()
main = do
  checkAll "State" (`runState` 1) (states ++ knots)
  checkAll "strict State" (`Strict.runState` 1) (states ++ knots)
  checkAll "Writer" runWriter (writers ++ knots)
  checkAll "strict Writer" Strict.runWriter (writers ++ knots)
  checkAll "RWS" (\m -> runRWS m 1 2) (readers ++ writers ++ states ++ knots)
  checkAll "strict RWS" (\m -> Strict.runRWS m 1 2) (readers ++ writers ++ states ++ knots)
  checkAll "Reader" (`runReader` 1) (readers ++ knots)
  checkAll "Except" runExcept (errors ++ choices ++ knots)
  checkAll "Cont" (`runCont` id) escapes
  checkAll "function" ($ 1) readers
  checkAll "pair" (id :: (L, I) -> (L, I)) writers
  checkAll "Either" (id :: Either L I -> Either L I) errors

  checkAll "StateT []" (\m -> runStateT m 1 :: [(I, I)]) (states ++ choices ++ failures)
  checkAll "WriterT []" (\m -> runWriterT m :: [(I, L)]) (writers ++ choices ++ failures)
  checkAll "RWST []" (\m -> runRWST m 1 2 :: [(I, I, L)]) (writers ++ states ++ choices ++ failures)
  checkAll "ReaderT []" (\m -> runReaderT m 1 :: L) (readers ++ choices ++ failures)
  checkAll "MaybeT Writer" (runWriter . runMaybeT) (writers ++ choices ++ failures ++ knots)
  checkAll "ExceptT Writer" (runWriter . runExceptT) (writers ++ errors ++ choices)
  checkAll "StateT Writer" (runWriter . (`runStateT` 1)) (writers ++ states)
  checkAll "strict StateT Writer" (runWriter . (`Strict.runStateT` 1)) (writers ++ states)

  checkAll "Inner" runInner effects
  checkAll "StateT Inner" (runInner . (`runStateT` 1)) effects
  checkAll "WriterT Inner" (runInner . runWriterT) effects
  checkAll "ReaderT Inner" (runInner . (`runReaderT` 1)) effects
  checkAll "ExceptT Inner" (runInner . runExceptT) effects
  checkAll "MaybeT Inner" (runInner . runMaybeT) effects
  checkAll "IdentityT Inner" (runInner . runIdentityT) effects
  checkAll "ContT Inner" (runInner . (`runContT` return)) (states ++ readers ++ escapes)
