-- | Fractions.
module Base.Ratio (Ratio (..), Rational, (%), numerator, denominator) where

import Base.Prim (zeroDenominatorError)
import Base.Steps

infixl 7 %, :%

-- | In lowest terms, with a positive denominator.
data Ratio a = !a :% !a deriving Eq

type Rational = Ratio Integer

(%) :: Integral a => a -> a -> Ratio a
n % d = reduce (n * signum d) (abs d)

numerator, denominator :: Ratio a -> a
numerator (n :% _) = n
denominator (_ :% d) = d

reduce :: Integral a => a -> a -> Ratio a
reduce !n d
  | d == 0 = zeroDenominatorError
  | otherwise = let common = gcd n d in (n `quot` common) :% (d `quot` common)

instance Integral a => Ord (Ratio a) where
  (a :% b) < (c :% d) = a * d < c * b
  (a :% b) <= (c :% d) = a * d <= c * b
  x > y = not (x <= y)
  x >= y = not (x < y)

instance Integral a => Num (Ratio a) where
  (a :% b) + (c :% d) = reduce (a * d + c * b) (b * d)
  (a :% b) - (c :% d) = reduce (a * d - c * b) (b * d)
  (a :% b) * (c :% d) = reduce (a * c) (b * d)
  negate (n :% d) = negate n :% d
  abs (n :% d) = abs n :% d
  signum (n :% _) = signum n :% 1
  fromInteger n = fromInteger n :% 1

instance Integral a => Fractional (Ratio a) where
  (a :% b) / (c :% d) = (a * d) % (b * c)
  recip (n :% d)
    | n == 0 = zeroDenominatorError
    | n < 0 = negate d :% negate n
    | otherwise = d :% n
  fromRational (n :% d) = fromInteger n % fromInteger d

instance Integral a => Real (Ratio a) where
  toRational (n :% d) = toInteger n :% toInteger d

instance Integral a => RealFrac (Ratio a) where
  properFraction (n :% d) = let (q, r) = quotRem n d in (fromIntegral q, r :% d)

instance Integral a => Enum (Ratio a) where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n :% 1
  fromEnum = truncate
  enumFrom = stepsFrom
  enumFromThen = stepsFromThen
  enumFromTo = stepsFromTo
  enumFromThenTo = stepsFromThenTo

instance Show a => Show (Ratio a) where
  showsPrec precedence (n :% d) =
    showParen (precedence > 7) (showsPrec 8 n . showString " % " . showsPrec 8 d)

instance (Integral a, Read a) => Read (Ratio a) where
  readsPrec precedence = readParen (precedence > 7) $ \s ->
    [(n % d, v) | (n, t) <- readsPrec 8 s, ("%", u) <- lex t, (d, v) <- readsPrec 8 u]
