-- | A value that stands for a type. No instance evaluates one.
module Data.Proxy (Proxy (..), asProxyTypeOf, KProxy (..)) where

import Base.Monad
import Base.Semigroup
import Data.Ix (Ix (..))

data Proxy t = Proxy
  deriving (Read, Bounded)

data KProxy t = KProxy

asProxyTypeOf :: a -> proxy a -> a
asProxyTypeOf x _ = x

instance Eq (Proxy t) where
  _ == _ = True

instance Ord (Proxy t) where
  compare _ _ = EQ

instance Show (Proxy t) where
  showsPrec _ _ = showString "Proxy"

instance Enum (Proxy t) where
  succ _ = error "Proxy.succ"
  pred _ = error "Proxy.pred"
  toEnum n = if n == 0 then Proxy else error "Proxy.toEnum: 0 expected"
  fromEnum _ = 0
  enumFrom _ = [Proxy]
  enumFromThen _ _ = [Proxy]
  enumFromTo _ _ = [Proxy]
  enumFromThenTo _ _ _ = [Proxy]

instance Ix (Proxy t) where
  range _ = [Proxy]
  index _ _ = 0
  inRange _ _ = True
  rangeSize _ = 1

instance Semigroup (Proxy t) where
  _ <> _ = Proxy
  sconcat _ = Proxy
  stimes _ _ = Proxy

instance Monoid (Proxy t) where
  mempty = Proxy
  mconcat _ = Proxy

instance Functor Proxy where
  fmap _ _ = Proxy

instance Applicative Proxy where
  pure _ = Proxy
  _ <*> _ = Proxy

instance Monad Proxy where
  _ >>= _ = Proxy

instance Alternative Proxy where
  empty = Proxy
  _ <|> _ = Proxy

instance MonadPlus Proxy

instance Foldable Proxy where
  foldr _ z _ = z
  foldr1 _ _ = error "foldr1: Proxy"
  foldl1 _ _ = error "foldl1: Proxy"

instance Traversable Proxy where
  traverse _ _ = pure Proxy
