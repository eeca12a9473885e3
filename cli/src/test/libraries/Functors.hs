{-# LANGUAGE UndecidableInstances #-}

-- | The instances of the classes of functors.
import Check
import Classes
import Control.Applicative
import Data.Functor.Compose
import Data.Functor.Identity
import Data.Monoid
import Data.Ord
import Data.Semigroup (Arg (..))

deriving instance Arbitrary a => Arbitrary (Identity a)
deriving instance Arbitrary a => Arbitrary (Const a b)
deriving instance Arbitrary a => Arbitrary (ZipList a)
deriving instance Arbitrary a => Arbitrary (Down a)
deriving instance Arbitrary a => Arbitrary (Sum a)
deriving instance Arbitrary (f (g a)) => Arbitrary (Compose f g a)

instance (Arbitrary a, Arbitrary b) => Arbitrary (Arg a b) where
  arbitrary = Arg <$> part 1 arbitrary <*> part 2 arbitrary

instance Arbitrary (Proxy a) where
  arbitrary = pure Proxy

main :: IO ()
main = do
  monad "list" (Proxy @L)
  alternative "list" (Proxy @L)
  monadFix "list" (Proxy @L)
  traversable "list" (Proxy @L)
  monad "Maybe" (Proxy @(Maybe I))
  alternative "Maybe" (Proxy @(Maybe I))
  monadFix "Maybe" (Proxy @(Maybe I))
  traversable "Maybe" (Proxy @(Maybe I))
  monad "Either" (Proxy @(Either I I))
  monadFix "Either" (Proxy @(Either I I))
  traversable "Either" (Proxy @(Either I I))
  monad "pair" (Proxy @(L, I))
  traversable "pair" (Proxy @(L, I))
  monad "triple" (Proxy @(L, Ordering, I))
  monad "Identity" (Proxy @(Identity I))
  monadFix "Identity" (Proxy @(Identity I))
  traversable "Identity" (Proxy @(Identity I))
  applicative "Const" (Proxy @(Const L I))
  applicative "ZipList" (Proxy @(ZipList I))
  alternative "ZipList" (Proxy @(ZipList I))
  applicative "Compose" (Proxy @(Compose Maybe [] I))
  alternative "Compose" (Proxy @(Compose Maybe [] I))
  traversable "Compose" (Proxy @(Compose Maybe [] I))
  monad "Down" (Proxy @(Down I))
  foldable "Sum" (Proxy @(Sum I))
  traversable "Arg" (Proxy @(Arg I I))
  applicative "Proxy" (Proxy @(Proxy I))
