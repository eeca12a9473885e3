-- | Types with an associative operation, and those that also have a unit for it.
module Base.Semigroup
  ( Semigroup (..), Monoid (..), stimesMonoid, stimesIdempotentMonoid
  ) where

import Base.NonEmpty (NonEmpty (..))

infixr 6 <>

class Semigroup a where
  (<>) :: a -> a -> a

  sconcat :: NonEmpty a -> a
  sconcat (x :| xs) = foldr1 (<>) (x : xs)

  stimes :: Integral b => b -> a -> a
  stimes n x
    | n <= 0 = error "stimes: positive multiplier expected"
    | otherwise = copies n x

class Semigroup a => Monoid a where
  mempty :: a

  mappend :: a -> a -> a
  mappend = (<>)

  mconcat :: [a] -> a
  mconcat xs = foldr mappend mempty xs

-- | Joins a positive number of copies, by doubling.
copies :: (Integral b, Semigroup a) => b -> a -> a
copies count unit
  | even count = copies (count `quot` 2) (unit <> unit)
  | otherwise = go (count `quot` 2) (unit <> unit) unit
  where
    go n x done
      | n == 0 = done
      | otherwise = go (n `quot` 2) (x <> x) (if even n then done else x <> done)

stimesMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesMonoid n x
  | n < 0 = error "stimesMonoid: negative multiplier"
  | n == 0 = mempty
  | otherwise = copies n x

-- | For a monoid in which @x <> x@ is @x@.
stimesIdempotentMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesIdempotentMonoid n x
  | n < 0 = error "stimesIdempotentMonoid: negative multiplier"
  | n == 0 = mempty
  | otherwise = x

instance Semigroup Ordering where
  EQ <> next = next
  decided <> _ = decided
  stimes = stimesIdempotentMonoid

instance Monoid Ordering where
  mempty = EQ
