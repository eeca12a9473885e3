-- | Arithmetic on 'Integer's of any size, by sign and magnitude: the slow paths of "Base.Integer".
module Base.Integer.Big
  ( isNegative, magnitudeOf, withSign, bitLength, lowWordBig, fromWordBig, fromDigitsBig
  , compareBig, negateBig, addBig, subtractBig, multiplyBig
  , quotBig, remBig, quotRemBig, divBig, modBig, divModBig, gcdBig
  ) where

import Base.Integer
import Base.Integer.Magnitude
import Base.Prim

isNegative :: Integer -> Bool
isNegative n = if isSmall n then asSmall n < 0 else case asBig n of Big negative _ -> negative

magnitudeOf :: Integer -> Bytes
magnitudeOf n
  | isSmall n = wordMagnitude (abs (asSmall n))
  | otherwise = case asBig n of Big _ bytes -> bytes

-- | Every result passes through here, which makes it small if it can be.
{-# NOINLINE withSign #-}
withSign :: Bool -> Bytes -> Integer
withSign !negative bytes
  | naturalWidth bytes > 64 = big (Big negative bytes)
  | bits < intBits = small (if negative then negate word else word)
  | bits == intBits && negative && word == leastInt = small leastInt
  | otherwise = big (Big negative bytes)
  where
    bits = naturalBits bytes
    word = naturalLowWord bytes

-- | How many bits the magnitude has.
bitLength :: Integer -> Int
bitLength n = naturalBits (magnitudeOf n)

{-# NOINLINE lowWordBig #-}
lowWordBig :: Integer -> Int
lowWordBig n = case asBig n of
  Big negative bytes -> if negative then negate (naturalLowWord bytes) else naturalLowWord bytes

-- | Takes a 'Word' whose top bit is set.
{-# NOINLINE fromWordBig #-}
fromWordBig :: Int -> Integer
fromWordBig n = big (Big False (wordMagnitude n))

{-# NOINLINE fromDigitsBig #-}
fromDigitsBig :: Integer -> [Int] -> Integer
fromDigitsBig !n [] = n
fromDigitsBig n (digit : digits) = fromDigitsBig (n * 0x1000000 + small digit) digits

-- | Gives -1, 0 or 1. At least one operand is big.
{-# NOINLINE compareBig #-}
compareBig :: Integer -> Integer -> Int
compareBig !a !b
  | isSmall a = if isNegative b then 1 else -1
  | isSmall b || isNegative a /= isNegative b = if isNegative a then -1 else 1
  | otherwise = case (asBig a, asBig b) of
      (Big negative x, Big _ y) -> if negative then naturalCompare y x else naturalCompare x y

{-# NOINLINE negateBig #-}
negateBig :: Integer -> Integer
negateBig n = withSign (not (isNegative n)) (magnitudeOf n)

{-# NOINLINE addBig #-}
addBig :: Integer -> Integer -> Integer
addBig !a !b = addSigned (isNegative a) (magnitudeOf a) (isNegative b) (magnitudeOf b)

{-# NOINLINE subtractBig #-}
subtractBig :: Integer -> Integer -> Integer
subtractBig !a !b = addSigned (isNegative a) (magnitudeOf a) (not (isNegative b)) (magnitudeOf b)

addSigned :: Bool -> Bytes -> Bool -> Bytes -> Integer
addSigned xNegative !x yNegative !y
  | xNegative == yNegative = withSign xNegative (addMagnitudes x y)
  | naturalCompare x y >= 0 = withSign xNegative (subtractMagnitudes x y)
  | otherwise = withSign yNegative (subtractMagnitudes y x)

{-# NOINLINE multiplyBig #-}
multiplyBig :: Integer -> Integer -> Integer
multiplyBig !a !b =
  withSign (isNegative a /= isNegative b) (multiplyMagnitudes (magnitudeOf a) (magnitudeOf b))

{-# NOINLINE quotRemBig #-}
quotRemBig :: Integer -> Integer -> (Integer, Integer)
quotRemBig !a b
  | b == 0 = quotInt 1 (asSmall b) `seq` (0, 0) -- the same fault as for a small dividend
  | otherwise = case divideMagnitudes (magnitudeOf a) (magnitudeOf b) of
      (quotient, remainder) ->
        let !q = withSign (isNegative a /= isNegative b) quotient
            !r = withSign (isNegative a) remainder
        in (q, r)

{-# NOINLINE quotBig #-}
quotBig :: Integer -> Integer -> Integer
quotBig a b = fst (quotRemBig a b)

{-# NOINLINE remBig #-}
remBig :: Integer -> Integer -> Integer
remBig a b = snd (quotRemBig a b)

-- | Whether a division that left this remainder of this divisor has rounded its quotient up.
roundedUp :: Integer -> Integer -> Bool
roundedUp r b = r /= 0 && isNegative r /= isNegative b

{-# NOINLINE divModBig #-}
divModBig :: Integer -> Integer -> (Integer, Integer)
divModBig a b = case quotRemBig a b of
  (q, r) | roundedUp r b -> let { !lower = q - 1; !rest = r + b } in (lower, rest)
  result -> result

{-# NOINLINE divBig #-}
divBig :: Integer -> Integer -> Integer
divBig a b = case quotRemBig a b of (q, r) -> if roundedUp r b then q - 1 else q

{-# NOINLINE modBig #-}
modBig :: Integer -> Integer -> Integer
modBig a b = let r = remBig a b in if roundedUp r b then r + b else r

-- | For @a >= b >= 0@.
{-# NOINLINE gcdBig #-}
gcdBig :: Integer -> Integer -> Integer
gcdBig a b
  | not (isSmall b), naturalWidth divisor /= 0 = withSign False divisor
  | otherwise = lehmer a b
  where
    divisor = gcdMagnitudes (magnitudeOf a) (magnitudeOf b)

-- | Runs Euclid's algorithm on the leading bits alone for as long as they settle each quotient, and
-- then applies all those steps to the whole numbers at once.
lehmer :: Integer -> Integer -> Integer
lehmer a b
  | b == 0 = a
  | isSmall b = small (gcd (asSmall b) (asSmall (a `rem` b)))
  | otherwise = steps (leading a) (leading b) 1 0 0 1
  where
    leading n = naturalLowWord (shiftMagnitude (magnitudeOf n) (intBits - 2 - bitLength a))

    -- x and y stand for p * a + q * b and r * a + s * b.
    steps :: Int -> Int -> Int -> Int -> Int -> Int -> Integer
    steps !x !y !p !q !r !s
      | y + r /= 0, y + s /= 0, let k = quotInt (x + p) (y + r), k == quotInt (x + q) (y + s) =
          steps y (x - k * y) r s (p - k * r) (q - k * s)
      | q == 0 = lehmer b (a `rem` b)
      | otherwise = lehmer (small p * a + small q * b) (small r * a + small s * b)
