-- | Long 'Integer's to and from text. Both ways work on halves of the number, so each costs about
-- as much as a few multiplications of that length.
module Base.Integer.Digits (showsBig, digitsToInteger) where

import Base.Int (showsUnsigned)
import Base.Integer
import Base.Integer.Big
import Base.Prim
import Base.Read.Number (digitValue)

-- | So many decimal digits always fit an 'Int'.
chunkDigits :: Int
chunkDigits = if intBits == 64 then 18 else 9

{-# NOINLINE showsBig #-}
showsBig :: Integer -> String -> String
showsBig n rest
  | isNegative n = '-' : showsBig (negate n) rest
  | otherwise = showsLeading (squares (small (10 ^ chunkDigits)) []) n rest
  where
    squares p smaller
      | 2 * bitLength p - 2 >= bitLength n = p : smaller
      | otherwise = squares (p * p) (p : smaller)

-- | Each takes powers of ten, of which each is the square of the next, and a number that is less
-- than the square of the first.
showsLeading, showsPadded :: [Integer] -> Integer -> String -> String
showsLeading [] n rest = showsUnsigned (asSmall n) rest
showsLeading (p : smaller) n rest
  | n < p = showsLeading smaller n rest
  | otherwise = case quotRem n p of (q, r) -> showsLeading smaller q (showsPadded smaller r rest)
showsPadded [] n rest = drop 1 (showsUnsigned (10 ^ chunkDigits + asSmall n) rest)
showsPadded (p : smaller) n rest =
  case quotRem n p of (q, r) -> showsPadded smaller q (showsPadded smaller r rest)

-- | Takes a base of at most 16. Cuts the digits into chunks that fit an 'Int', and then joins the
-- chunks in pairs, and those in pairs, until one number is left.
digitsToInteger :: Int -> String -> Integer
digitsToInteger base text = joined (small (base ^ size)) (chunks [] 0 (length text `rem` size) text)
  where
    size = intBits `quot` 4 - 1

    -- Gives the lowest chunk first. The count is of the digits that n still lacks.
    chunks :: [Integer] -> Int -> Int -> String -> [Integer]
    chunks higher !n !_ [] = small n : higher
    chunks higher n 0 digits = chunks (small n : higher) 0 size digits
    chunks higher n count (c : cs) = chunks higher (n * base + digitValue c) (count - 1) cs

-- | The number that has these digits, the lowest first, in this base.
joined :: Integer -> [Integer] -> Integer
joined _ [n] = n
joined base digits = joined (base * base) (pairs digits)
  where
    pairs (low : high : rest) = let !n = high * base + low in n : pairs rest
    pairs rest = rest
