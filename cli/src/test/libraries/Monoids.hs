{-# LANGUAGE UndecidableInstances #-}

-- | The instances of monoids and semigroups, and those of the newtypes that choose one.
import Check
import Classes
import Data.Functor.Compose
import Data.Functor.Const
import Data.Functor.Identity
import Data.Monoid (Alt (..), Ap (..))
import qualified Data.Monoid as M
import Data.Ord
import Data.Semigroup

deriving instance Arbitrary All
deriving instance Arbitrary Any
deriving instance Arbitrary a => Arbitrary (Dual a)
deriving instance Arbitrary a => Arbitrary (Sum a)
deriving instance Arbitrary a => Arbitrary (Product a)
deriving instance Arbitrary a => Arbitrary (M.First a)
deriving instance Arbitrary a => Arbitrary (M.Last a)
deriving instance Arbitrary a => Arbitrary (First a)
deriving instance Arbitrary a => Arbitrary (Last a)
deriving instance Arbitrary a => Arbitrary (Min a)
deriving instance Arbitrary a => Arbitrary (Max a)
deriving instance Arbitrary a => Arbitrary (Option a)
deriving instance Arbitrary a => Arbitrary (WrappedMonoid a)
deriving instance Arbitrary a => Arbitrary (Down a)
deriving instance Arbitrary a => Arbitrary (Identity a)
deriving instance Arbitrary a => Arbitrary (Const a b)
deriving instance Arbitrary (f a) => Arbitrary (Alt f a)
deriving instance Arbitrary (f a) => Arbitrary (Ap f a)
deriving instance Arbitrary (f (g a)) => Arbitrary (Compose f g a)

instance (Arbitrary a, Arbitrary b) => Arbitrary (Arg a b) where
  arbitrary = Arg <$> part 1 arbitrary <*> part 2 arbitrary

main :: IO ()
main = do
  monoid "list" (Proxy @L)
  monoid "Maybe" (Proxy @(Maybe L))
  semigroup "Either" (Proxy @(Either I I))
  monoid "Ordering" (Proxy @Ordering)
  monoid "()" (Proxy @())
  monoid "pair" (Proxy @(L, Ordering))
  monoid "All" (Proxy @All)
  monoid "Any" (Proxy @Any)
  monoid "Dual" (Proxy @(Dual L))
  monoid "Sum" (Proxy @(Sum I))
  monoid "Product" (Proxy @(Product I))
  monoid "First" (Proxy @(M.First I))
  monoid "Last" (Proxy @(M.Last I))
  monoid "Alt" (Proxy @(Alt Maybe I))
  monoid "Ap" (Proxy @(Ap Maybe L))
  monoid "Min" (Proxy @(Min I))
  monoid "Max" (Proxy @(Max I))
  monoid "Option" (Proxy @(Option L))
  monoid "WrappedMonoid" (Proxy @(WrappedMonoid L))
  semigroup "Semigroup.First" (Proxy @(First I))
  semigroup "Semigroup.Last" (Proxy @(Last I))
  semigroup "ArgMin" (Proxy @(ArgMin Bool I))
  semigroup "ArgMax" (Proxy @(ArgMax Bool I))
  check "function" (\n (f :: I -> L) g -> stimes (abs n :: I) (f <> g))
  check "Endo" (\n (f :: I -> I) g -> appEndo (stimes (abs n :: I) (Endo f <> Endo g)))
  check "stimesMonoid" (\n -> stimesMonoid @I @L (abs n))
  check "stimesIdempotent" (\n -> stimesIdempotent @I @L (abs n + 1))
  check "stimesIdempotentMonoid" (\n -> stimesIdempotentMonoid @I @L (abs n))
  check "mtimesDefault" (\n -> mtimesDefault @I @L (abs n))
  check "diff" (appEndo . diff @L)
  check "cycle1" (\x xs -> take 7 (cycle1 (x : xs :: L)))
  check "option" (option @I @I)

  ord "Down" (Proxy @(Down (Arg Bool I)))
  ord "Arg" (Proxy @(Arg Bool I))
  ord "Identity" (Proxy @(Identity (Arg Bool I)))
  ord "Min" (Proxy @(Min (Arg Bool I)))
  ord "Compose" (Proxy @(Compose Maybe [] Bool))
  bounded "bounds" (Proxy @(Down Bool, Min Bool, Dual Bool, All, Ap Maybe Bool, Const Bool I))
  number "Down" (Proxy @(Down I))
  number "Max" (Proxy @(Max I))
  number "Ap" (Proxy @(Ap Maybe I))
  enum "Min" (Proxy @(Min I))
  enum "Identity" (Proxy @(Identity I))
  text "Monoid" (Proxy @(Dual (Sum I), M.First (Product I), Alt Maybe All))
  text "Semigroup" (Proxy @(Arg (Min I) (Last I), Option (WrappedMonoid I)))
  text "functors" (Proxy @(Down (Identity I), Const I (), Compose Maybe [] I))
