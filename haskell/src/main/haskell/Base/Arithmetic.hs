-- | The classes of exact arithmetic, and the functions that work for all their instances.
--
-- Where base has rewrite rules, these classes have further methods, which "Base.Num" does not
-- export. The default of each is the report's definition, and a machine type overrides it. So a
-- conversion between two such types never passes through 'Integer' or 'Rational', and neither
-- does a power whose literal exponent is an 'Integer' by default.
module Base.Arithmetic
  ( Num (..), Real (..), Integral (..), Fractional (..), RealFrac (..)
  , subtract, even, odd, gcd, lcm, (^), power, (^^), fromIntegral, realToFrac
  ) where

import Base.Euclid (lcm, subtract)
import qualified Base.Euclid as Euclid
import Base.Prim
import Base.Sized.Halves (Halves (..), toExact)

infixr 8 ^, ^^
infixl 7 *, /, `quot`, `rem`, `div`, `mod`
infixl 6 +, -

class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a

  x - y = x + negate y
  negate x = 0 - x

  fromInt :: Int -> a
  fromInt n = fromInteger (toInteger n)

  fromWord :: Word -> a
  fromWord n = fromInteger (toInteger n)

  -- | Takes a number's low 64 bits, as a high half and a low one of 32, and then the number itself.
  -- Only the halves matter to a machine type, so its long literals are constants.
  fromWide :: Int -> Int -> Integer -> a
  fromWide _ _ n = fromInteger n

  -- | Takes a number of 64 bits on a target that has 32, and first whether it has a sign.
  fromHalves :: Bool -> Halves -> a
  fromHalves signed n@(Halves high low) = fromWide high low (toExact signed n)

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational

  toFractional :: Fractional b => a -> b
  toFractional x = fromRational (toRational x)

class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer

  n `quot` d = fst (quotRem n d)
  n `rem` d = snd (quotRem n d)
  n `div` d = fst (divMod n d)
  n `mod` d = snd (divMod n d)
  divMod n d = case quotRem n d of
    (q, r) | signum r == negate (signum d) -> (q - 1, r + d)
           | otherwise -> (q, r)

  toNum :: Num b => a -> b
  toNum n = fromInteger (toInteger n)

  -- | Rounds towards zero.
  fromTruncated :: Double -> a
  fromTruncated x = fromInteger (fromTruncated x)

  commonDivisor :: a -> a -> a
  commonDivisor = Euclid.gcd

  toThe :: Num b => b -> a -> b
  toThe = power

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a

  x / y = x * recip y
  recip x = 1 / x

  fromDouble :: Double -> a
  fromDouble x = fromRational (toRational x)

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b

  truncate x = fst (properFraction x)
  round x = case properFraction x of
    (n, r) -> let away = if r < 0 then n - 1 else n + 1 in case compare (abs r) (1 / 2) of
      LT -> n
      EQ -> if even n then n else away
      GT -> away
  ceiling x = case properFraction x of (n, r) -> if r > 0 then n + 1 else n
  floor x = case properFraction x of (n, r) -> if r < 0 then n - 1 else n

fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral = toNum

realToFrac :: (Real a, Fractional b) => a -> b
realToFrac = toFractional

even, odd :: Integral a => a -> Bool
even n = n `rem` 2 == 0
odd n = not (even n)

gcd :: Integral a => a -> a -> a
gcd = commonDivisor

-- | A square with a literal exponent leaves only its multiplication.
(^) :: (Num a, Integral b) => a -> b -> a
x ^ n = if n == 2 then x * x else x `toThe` n

-- | The order of the multiplications is base's, since it decides how a floating result is rounded.
power :: (Num a, Integral b) => a -> b -> a
power base count
  | count < 0 = error "Negative exponent"
  | count == 0 = 1
  | otherwise = raise base count
  where
    raise x n
      | even n = raise (x * x) (n `quot` 2)
      | n == 1 = x
      | otherwise = raiseTimes (x * x) (n `quot` 2) x
    raiseTimes x n factor
      | even n = raiseTimes (x * x) (n `quot` 2) factor
      | n == 1 = x * factor
      | otherwise = raiseTimes (x * x) (n `quot` 2) (x * factor)

(^^) :: (Fractional a, Integral b) => a -> b -> a
x ^^ n = if n >= 0 then x ^ n else recip (x ^ negate n)
