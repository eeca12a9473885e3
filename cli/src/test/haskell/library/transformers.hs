-- An interpreter in a stack of transformers, and what the order and the laziness of a stack change.
import Control.Applicative
import Control.Monad.Cont
import Control.Monad.Except
import Control.Monad.RWS (runRWS)
import Control.Monad.Reader
import Control.Monad.State
import qualified Control.Monad.State.Strict as Strict
import Control.Monad.Trans.Cont (evalCont, reset, shift)
import Control.Monad.Trans.Maybe
import Control.Monad.Writer

data Term = Lit Int | Var String | Div Term Term | Let String Term Term | Try Term Term

newtype Eval a = Eval (ReaderT [(String, Int)] (ExceptT String (WriterT [String] (State Int))) a)
  deriving
    ( Functor, Applicative, Monad
    , MonadReader [(String, Int)], MonadError String, MonadWriter [String], MonadState Int )

eval :: Term -> Eval Int
eval term = modify (+ 1) >> case term of
  Lit n -> return n
  Var name -> tell [name] >> asks (lookup name) >>= maybe (throwError ("no " ++ name)) return
  Div a b -> do
    (x, y) <- liftA2 (,) (eval a) (eval b)
    when (y == 0) (throwError "zero")
    return (x `div` y)
  Let name a b -> eval a >>= \x -> local ((name, x) :) (eval b)
  Try a b -> eval a `catchError` \e -> tell [e] >> eval b

run :: Term -> ((Either String Int, [String]), Int)
run term = case eval term of Eval m -> runState (runWriterT (runExceptT (runReaderT m []))) 0

attempt :: (MonadState Int m, MonadError String m) => m ()
attempt = (put 1 >> throwError "undone?") `catchError` const (return ())

fresh :: MonadState Int m => m Int
fresh = state (\n -> (n, n + 1))

main :: IO ()
main = do
  print (run (Let "x" (Lit 6) (Try (Div (Var "x") (Lit 0)) (Div (Var "x") (Lit 2)))))
  print (run (Div (Lit 1) (Var "y")))
  print (runExcept (execStateT attempt 0), execState (runExceptT attempt) 0)
  print (take 4 (evalState (sequence (repeat fresh)) 0))
  print (take 3 (execWriter (forever (tell "ab"))))
  print (Strict.execState (forM_ [1 .. 20000] (\n -> modify' (+ n))) (0 :: Int))
  print (runRWS (ask >>= \n -> replicateM n (fresh >>= \k -> k <$ tell (Sum k))) 3 10)
  print (evalStateT (many (StateT (\s -> [(c, rest) | c : rest <- [s]]))) "ab")
  found <- runMaybeT (msum [liftIO (print n) >> guard (even n) >> return n | n <- [1 :: Int ..]])
  print (found, MaybeT [Just 'a'], ExceptT (Just (Left 1 :: Either Int ())))
  runStateT ((put 2 >> throwError (userError "lost")) `catchError` (liftIO . print)) 1 >>= print
  print (evalCont (reset ((+ 1) <$> shift (\k -> return (k (k 10))))) :: Int)
  runContT (callCC (\out -> forM_ [1 :: Int ..] (\n -> when (n * n > 50) (out n)) >> return 0)) print

-- out: ((Right 3,["x","zero","x"]),9)
-- out: ((Left "no y",["y"]),3)
-- out: (Right 0,1)
-- out: [0,1,2,3]
-- out: "aba"
-- out: 200010000
-- out: ([10,11,12],13,Sum {getSum = 33})
-- out: ["ab","a",""]
-- out: 1
-- out: 2
-- out: (Just 2,MaybeT [Just 'a'],ExceptT (Just (Left 1)))
-- out: user error (lost)
-- out: ((),1)
-- out: 12
-- out: 8
