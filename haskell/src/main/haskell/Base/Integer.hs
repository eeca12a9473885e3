-- | 'Integer': how it is held, and its instances.
--
-- A value that fits an 'Int' is that 'Int', and any other is a 'Big'. Each operation here deals
-- with small operands and a small result, in few enough steps to be inlined, and leaves the rest
-- to "Base.Integer.Big". So where the optimiser knows the operands, no code for big numbers stays.
module Base.Integer
  ( Big (..), isSmall, small, asSmall, big, asBig, bothSmall
  , lowWord, integerFromDigits
  ) where

import Base.Arithmetic
import Base.Floating.Exact (truncateLarge)
import Base.Int (showsInt)
import Base.Integer.Big
import Base.Integer.Digits (showsBig)
import Base.Prim
import Base.Ratio (Ratio (..))

-- | Whether it is negative, and its magnitude.
data Big = Big !Bool !Bytes

-- | A pattern is smaller than a comparison, and that keeps the operations small enough to inline.
isSmall :: Integer -> Bool
isSmall n = case tagOf n of
  -1 -> True
  _ -> False

small :: Int -> Integer
small = unsafeCoerce

asSmall :: Integer -> Int
asSmall = unsafeCoerce

big :: Big -> Integer
big = unsafeCoerce

asBig :: Integer -> Big
asBig = unsafeCoerce

bothSmall :: Integer -> Integer -> Bool
bothSmall !a !b = isSmall a && isSmall b

-- | Wraps around, as two's complement does.
lowWord :: Integer -> Int
lowWord n = if isSmall n then asSmall n else lowWordBig n

-- | A literal that may not fit 32 bits. The digits have base 2^24, and each has the number's sign.
-- The first two equations let one that fits 64 bits become a constant.
integerFromDigits :: [Int] -> Integer
integerFromDigits digits = case digits of
  [a, b] | intBits == 64 -> small (a `before` b)
  [a, b, c] | intBits == 64 && abs a < 0x8000 -> small ((a `before` b) `before` c)
  _ -> fromDigitsBig 0 digits
  where before high low = high * 0x1000000 + low

instance Eq Integer where
  a == b
    | isSmall b = isSmall a && asSmall a == asSmall b
    | otherwise = not (isSmall a) && compareBig a b == 0

instance Ord Integer where
  a < b = if bothSmall a b then asSmall a < asSmall b else compareBig a b < 0
  a <= b = if bothSmall a b then asSmall a <= asSmall b else compareBig a b <= 0
  a > b = if bothSmall a b then asSmall a > asSmall b else compareBig a b > 0
  a >= b = if bothSmall a b then asSmall a >= asSmall b else compareBig a b >= 0
  compare a b
    | bothSmall a b = compare (asSmall a) (asSmall b)
    | otherwise = compare (compareBig a b) 0

instance Num Integer where
  a + b
    | bothSmall a b && not (addOverflows (asSmall a) (asSmall b)) = small (asSmall a + asSmall b)
    | otherwise = addBig a b
  a - b
    | bothSmall a b && not (subtractOverflows (asSmall a) (asSmall b)) =
        small (asSmall a - asSmall b)
    | otherwise = subtractBig a b
  a * b
    | bothSmall a b && not (multiplyOverflows (asSmall a) (asSmall b)) =
        small (asSmall a * asSmall b)
    | otherwise = multiplyBig a b
  negate n
    | isSmall n && asSmall n /= leastInt = small (negate (asSmall n))
    | otherwise = negateBig n
  abs n = if isNegative n then negate n else n
  signum n
    | isSmall n = small (signum (asSmall n))
    | otherwise = if isNegative n then -1 else 1
  fromInteger n = n
  fromInt = small
  fromWord (Word n) = if n >= 0 then small n else fromWordBig n

instance Real Integer where
  toRational n = n :% 1

instance Integral Integer where
  quot a b = if dividesSmall a b then small (quotInt (asSmall a) (asSmall b)) else quotBig a b
  div a b = if dividesSmall a b then small (divInt (asSmall a) (asSmall b)) else divBig a b
  rem a b = if bothSmall a b then small (remInt (asSmall a) (asSmall b)) else remBig a b
  mod a b = if bothSmall a b then small (modInt (asSmall a) (asSmall b)) else modBig a b
  quotRem a b
    | dividesSmall a b = smallPair (quotInt (asSmall a) (asSmall b)) (asSmall a `rem` asSmall b)
    | otherwise = quotRemBig a b
  divMod a b
    | dividesSmall a b = smallPair (divInt (asSmall a) (asSmall b)) (asSmall a `mod` asSmall b)
    | otherwise = divModBig a b
  toInteger n = n
  fromTruncated x = let n = truncateDouble x in if n /= leastInt then small n else truncateLarge x
  toThe x n = if isSmall n then power x (asSmall n) else power x n
  commonDivisor a b
    | bothSmall x y = small (gcd (asSmall x) (asSmall y))
    | otherwise = gcdBig (max x y) (min x y)
    where
      x = abs a
      y = abs b

-- | Only a divisor of -1 can make the quotient of small numbers big.
dividesSmall :: Integer -> Integer -> Bool
dividesSmall a b = bothSmall a b && asSmall b /= -1

smallPair :: Int -> Int -> (Integer, Integer)
smallPair !a !b = (small a, small b)

instance Enum Integer where
  succ n = n + 1
  pred n = n - 1
  toEnum = small
  fromEnum = lowWord
  enumFrom from = integersBy 1 from
  enumFromThen from next = integersBy (next - from) from
  enumFromTo from to = integersUp 1 from to
  enumFromThenTo from next to
    | from <= next = integersUp (next - from) from to
    | otherwise = integersDown (next - from) from to

integersBy :: Integer -> Integer -> [Integer]
integersBy step !from = from : integersBy step (from + step)

integersUp, integersDown :: Integer -> Integer -> Integer -> [Integer]
integersUp !step from to = if from > to then [] else from : integersUp step (from + step) to
integersDown !step from to = if from < to then [] else from : integersDown step (from + step) to

instance Show Integer where
  showsPrec precedence n rest
    | isNegative n && precedence > 6 = '(' : showsInteger n (')' : rest)
    | otherwise = showsInteger n rest
  show n = showsInteger n ""

showsInteger :: Integer -> String -> String
showsInteger n rest = if isSmall n then showsInt (asSmall n) rest else showsBig n rest
