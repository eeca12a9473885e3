-- | The instances of 'Int'.
module Base.Int (showsInt, showsUnsigned) where

import Base.Arithmetic
import Base.Integer (lowWord, small)
import Base.Prim
import qualified Base.Range as Range
import Base.Ratio (Ratio (..))

instance Eq Int where
  (==) = equalInt
  (/=) = notEqualInt

instance Ord Int where
  (<) = lessInt
  (<=) = atMostInt
  (>) = greaterInt
  (>=) = atLeastInt
  compare a b
    | a < b = LT
    | a == b = EQ
    | otherwise = GT
  max a b = if a <= b then b else a
  min a b = if a <= b then a else b

instance Bounded Int where
  minBound = leastInt
  maxBound = complementInt leastInt

instance Num Int where
  (+) = addInt
  (-) = subtractInt
  (*) = multiplyInt
  negate n = subtractInt 0 n
  abs n = if n < 0 then negate n else n
  signum n
    | n < 0 = -1
    | n == 0 = 0
    | otherwise = 1
  fromInteger = lowWord
  fromInt n = n
  fromWord (Word n) = n
  fromWide high low _ = shiftLeftInt high 32 + andInt low (shiftLeftInt 1 32 - 1)

instance Real Int where
  toRational n = small n :% 1

instance Integral Int where
  quot !a b = if quotientOverflows a b then overflowError else quotInt a b
  div !a b = if quotientOverflows a b then overflowError else divInt a b
  rem = remInt
  mod = modInt
  quotRem = dividing quotInt remInt
  divMod = dividing divInt modInt
  toInteger = small
  toNum = fromInt
  fromTruncated = truncateDouble

-- | Tests the divisor first, so that a literal one leaves no test.
quotientOverflows :: Int -> Int -> Bool
quotientOverflows a b = b == -1 && a == leastInt

-- | The remainder has a value even where the quotient has none.
dividing :: (Int -> Int -> Int) -> (Int -> Int -> Int) -> Int -> Int -> (Int, Int)
dividing quotient remainder !a b
  | quotientOverflows a b = (overflowError, 0)
  | otherwise = let { !q = quotient a b; !r = remainder a b } in (q, r)

instance Enum Int where
  succ n
    | n == maxBound = error "Prelude.Enum.succ{Int}: tried to take `succ' of maxBound"
    | otherwise = n + 1
  pred n
    | n == minBound = error "Prelude.Enum.pred{Int}: tried to take `pred' of minBound"
    | otherwise = n - 1
  toEnum n = n
  fromEnum n = n
  enumFrom = Range.enumFrom
  enumFromTo = Range.enumFromTo
  enumFromThen = Range.enumFromThen
  enumFromThenTo = Range.enumFromThenTo

instance Show Int where
  showsPrec precedence n rest
    | n < 0 && precedence > 6 = '(' : showsInt n (')' : rest)
    | otherwise = showsInt n rest
  show n = showsInt n ""

-- | The least 'Int' is its own negation, which is right when read without a sign.
showsInt :: Int -> String -> String
showsInt n rest = if n < 0 then '-' : showsUnsigned (negate n) rest else showsUnsigned n rest

showsUnsigned :: Int -> String -> String
showsUnsigned n rest = if higher == 0 then digit : rest else showsUnsigned higher (digit : rest)
  where
    !higher = quotUnsigned n 10
    !digit = unsafeChr (ord '0' + (n - higher * 10))
