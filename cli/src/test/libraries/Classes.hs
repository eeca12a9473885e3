{-# LANGUAGE UndecidableInstances #-}

-- | Checks of every method of a class, for the type that a proxy names. For a class of functors, that
-- is the functor applied to 'I'.
module Classes
  ( Sample, Proxy (..), I, L, Op, eq, ord, text, bounded, semigroup, monoid, functor
  , applicative, monad, alternative, monadFix, foldable, traversable, number, enum
  ) where

import Check
import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Data.Foldable
import Data.List.NonEmpty (NonEmpty (..))
import Data.Proxy
import Data.Semigroup (sconcat, stimes)

type I = Int
type L = [Int]
type Op a = a -> a -> a

-- | What can be both an argument and a result.
class (Arbitrary a, Show a, Testable a) => Sample a
instance (Arbitrary a, Show a, Testable a) => Sample a

instance Arbitrary a => Arbitrary (NonEmpty a) where
  arbitrary = (:|) <$> part 1 arbitrary <*> part 2 arbitrary

eq :: forall a. (Sample a, Eq a) => String -> Proxy a -> IO ()
eq name _ = check (name ++ " ==") (\(x :: a) y -> (x == y, x /= y))

ord :: forall a. (Sample a, Ord a) => String -> Proxy a -> IO ()
ord name it = do
  eq name it
  check (name ++ " compare") (\(x :: a) y -> (compare x y, [x < y, x <= y, x > y, x >= y]))
  check (name ++ " min") (\(x :: a) y -> (min x y, max x y))

text :: forall a. (Sample a, Read a) => String -> Proxy a -> IO ()
text name _ = check (name ++ " text") $ \(x :: a) -> let shown = show x in
  (showsPrec 11 x "", [readsPrec n (shown ++ " x") :: [(a, String)] | n <- [0, 11]])

bounded :: forall a. (Show a, Bounded a) => String -> Proxy a -> IO ()
bounded name _ = putStrLn (name ++ " " ++ show [minBound, maxBound :: a])

enum :: forall a. (Sample a, Enum a) => String -> Proxy a -> IO ()
enum name _ = check (name ++ " enum") $ \(x :: a) y z ->
  ( [succ x, pred x, toEnum (fromEnum x)]
  , map (take 3) [[x ..], [x, y ..], [x .. y], [x, y .. z]] )

number :: forall a. (Sample a, Num a) => String -> Proxy a -> IO ()
number name _ = check (name ++ " number") $ \(x :: a) y ->
  [x + y, x - y, x * y, negate x, abs x, signum x, 3]

semigroup :: forall a. (Sample a, Semigroup a) => String -> Proxy a -> IO ()
semigroup name _ = do
  check (name ++ " <>") ((<>) @a)
  check (name ++ " sconcat") (sconcat @a)
  check (name ++ " stimes") (\(n :: I) (x :: a) -> stimes (abs n + 1) x)

monoid :: forall a. (Sample a, Monoid a) => String -> Proxy a -> IO ()
monoid name it = do
  semigroup name it
  check (name ++ " mconcat") (mconcat @a)

functor :: forall f. (Sample (f I), Functor f) => String -> Proxy (f I) -> IO ()
functor name _ = do
  check (name ++ " fmap") (fmap :: (I -> I) -> f I -> f I)
  check (name ++ " <$") ((<$) :: I -> f I -> f I)

applicative :: forall f. (Sample (f I), Applicative f) => String -> Proxy (f I) -> IO ()
applicative name it = do
  functor name it
  check (name ++ " pure") (\x (m :: f I) -> pure (x :: I) <* m)
  check (name ++ " <*>") (\(f :: Op I) (m :: f I) n -> f <$> m <*> n)
  check (name ++ " liftA2") (liftA2 :: Op I -> Op (f I))
  check (name ++ " *>") ((*>) :: Op (f I))
  check (name ++ " <*") ((<*) :: Op (f I))

monad :: forall m. (Sample (m I), Monad m) => String -> Proxy (m I) -> IO ()
monad name it = do
  applicative name it
  check (name ++ " >>=") ((>>=) :: m I -> (I -> m I) -> m I)
  check (name ++ " >>") ((>>) :: Op (m I))

alternative :: forall f. (Sample (f I), Alternative f) => String -> Proxy (f I) -> IO ()
alternative name _ = check (name ++ " <|>") (\(m :: f I) n -> (m <|> n, m <|> empty))

-- | Each result is a cyclic list.
monadFix :: forall m. (Sample (m I), MonadFix m) => String -> Proxy (m I) -> IO ()
monadFix name _ = check (name ++ " mfix") (\(m :: m I) -> (!! 3) <$> mfix (\xs -> (: xs) <$> m))

foldable :: forall t. (Sample (t I), Foldable t) => String -> Proxy (t I) -> IO ()
foldable name _ = do
  check (name ++ " foldr") (foldr :: Op I -> I -> t I -> I)
  check (name ++ " foldl") (foldl :: Op I -> I -> t I -> I)
  check (name ++ " foldl'") (foldl' :: Op I -> I -> t I -> I)
  check (name ++ " foldMap") (foldMap :: (I -> L) -> t I -> L)
  check (name ++ " toList") (toList :: t I -> L)
  check (name ++ " length") (\(t :: t I) -> if null t then 0 else length t)
  check (name ++ " summaries") $ \(t :: t I) ->
    [sum t, product t] ++ if null t then [] else [maximum t, minimum t, foldr1 (-) t, foldl1 (-) t]

traversable :: forall t. (Sample (t I), Traversable t) => String -> Proxy (t I) -> IO ()
traversable name it = do
  foldable name it
  check (name ++ " traverse") (traverse :: (I -> (String, I)) -> t I -> (String, t I))
