{-# LANGUAGE UndecidableInstances #-}
-- Higher kinds, synonyms and type operators.
import Data.Kind (Type)

newtype Fix f = In (f (Fix f))
data Rose f a = Rose a (f (Rose f a))
newtype Compose (f :: Type -> Type) (g :: * -> *) a = Compose (f (g a))
data Proxy (t :: (Type -> Type) -> Type) = Proxy deriving Show
data Void
newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}

infixr 5 :+:
data (f :+: g) a = L (f a) | R (g a) deriving (Functor, Show)
data a `Or` b = This a | That b deriving Show
type f ~> g = forall a. f a -> g a
type a + b = Either a b
type Counter = StateT Int
type Apply f a = f a

deriving instance Show (f (Fix f)) => Show (Fix f)

instance (Functor f, Functor g) => Functor (Compose f g) where
  fmap f (Compose x) = Compose (fmap (fmap f) x)

class Transformer t where
  lift :: Monad m => m a -> t m a

instance Transformer (StateT s) where
  lift m = StateT (\s -> fmap (\a -> (a, s)) m)

cata :: Functor f => (f a -> a) -> Fix f -> a
cata step (In x) = step (fmap (cata step) x)

size :: Foldable f => Rose f a -> Int
size (Rose _ kids) = foldr ((+) . size) 1 kids

firstOf :: [] ~> Maybe
firstOf = foldr (const . Just) Nothing

absurd :: Void -> a
absurd v = case v of {}

prefix :: (->) ((,) Int Bool) ([] ((,,) () Int Bool))
prefix (n, b) = [((), n, b)]

main :: IO ()
main = do
  let two = In (Just (In (Just (In Nothing))))
  print (two, cata (maybe 0 (+ 1)) two, size (Rose 1 [Rose 2 [], Rose 3 []]))
  print (case fmap succ (Compose [Just 1, Nothing]) of Compose x -> x, Proxy :: Proxy Fix)
  print (fmap not (R (L [True])) :: (Maybe :+: [] :+: Maybe) Bool, This 1 :: Int `Or` Bool)
  print (firstOf "ab" :: Apply Maybe Char, either absurd id (Right 1 :: Void + Int))
  runStateT (lift (print (prefix (1, True))) :: Counter IO ()) 5 >>= print

-- out: (In (Just (In (Just (In Nothing)))),2,3)
-- out: ([Just 2,Nothing],Proxy)
-- out: (R (L [False]),This 1)
-- out: (Just 'a',1)
-- out: [((),1,True)]
-- out: ((),5)
