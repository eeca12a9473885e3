{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}
-- Functional dependencies, and instances that overlap.
class Collection c e | c -> e where
  none :: c
  add :: e -> c -> c
  items :: c -> [e]

instance Collection [a] a where
  none = []
  add = (:)
  items = id

class Monad m => MonadState s m | m -> s where
  get :: m s
  put :: s -> m ()

newtype State s a = State {runState :: s -> (a, s)} deriving Functor
newtype Lifted m a = Lifted {lower :: m a} deriving (Functor, Applicative, Monad)
newtype Game a = Game (State Int a) deriving (Functor, Applicative, Monad, MonadState Int)

instance Applicative (State s) where
  pure x = State (x,)
  f <*> x = f >>= (<$> x)

instance Monad (State s) where
  m >>= k = State (\s -> let (x, t) = runState m s in runState (k x) t)

instance MonadState s (State s) where
  get = State (\s -> (s, s))
  put s = State (const ((), s))

instance MonadState s m => MonadState s (Lifted m) where
  get = Lifted get
  put = Lifted . put

data Z = Z deriving Show
newtype S n = S n deriving Show

class Add a b c | a b -> c where
  plus :: a -> b -> c

instance Add Z b b where
  plus _ b = b

instance Add a b c => Add (S a) b (S c) where
  plus (S a) b = S (plus a b)

class Pretty a where
  pretty :: a -> String

instance {-# OVERLAPPABLE #-} Show a => Pretty a where
  pretty = show

instance Pretty a => Pretty [a] where
  pretty = unwords . map pretty

instance {-# OVERLAPPING #-} Pretty String where
  pretty = id

addTwo x y c = add x (add y c)

tick = \() -> get >>= put . (+ 1)

count :: Collection c e => c -> Int
count = length . items

main :: IO ()
main = do
  print (items (addTwo 1 2 none :: [Double]), count "abc", plus (S (S Z)) (S Z))
  print (runState (lower (tick () >> get)) 1.5)
  print (case put 4 >> get of Game g -> runState g 0)
  putStrLn (pretty ["ab", "c"] ++ pretty [[True], [False]] ++ pretty 'x')

-- out: ([1.0,2.0],3,S (S (S Z)))
-- out: (2.5,2.5)
-- out: (4,4)
-- out: ab cTrue False'x'
