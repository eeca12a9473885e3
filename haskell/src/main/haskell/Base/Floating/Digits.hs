-- | Floating-point numbers as the fewest digits that tell them from their neighbours.
module Base.Floating.Digits
  ( floatToDigits, showsFloatPrec, showFloat, Layout, showsWith, byMagnitude, fixed, scientific
  , digitChar
  ) where

import Base.Prim
import Data.Bits

-- | Digits and an exponent: @([1, 5], 3)@ is 0.15 times the third power of the base. The number is
-- not negative, and its type's radix is 2.
--
-- The number stands for all that is strictly between the midpoints to its neighbours. Scale it
-- until that interval holds an integer, and then drop digits for as long as it still does. In base
-- ten, only the scaling needs more than 64 bits.
{-# NOINLINE floatToDigits #-}
floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)
floatToDigits base x
  | x == 0 = ([0], 0)
  | otherwise = shorten 1 (negate places) (scaled below `quot` divisor) highest
  where
    -- x is m * 2 ^ e, and its upper neighbour is (m + 1) * 2 ^ e.
    (normal, normalExponent) = decodeFloat x
    least = fst (floatRange x) - floatDigits x
    e = max least normalExponent
    m = shiftR normal (e - normalExponent)

    -- These count in quarters of 2 ^ e. The step down from a power of two is half as long.
    below = if e > least && m == bit (floatDigits x - 1) then 4 * m - 1 else 4 * m - 2
    above = 4 * m + 2

    places = placesFor base (2 - e)
    factor = shiftL (base ^ max 0 places) (max 0 (e - 2))
    divisor = shiftL (base ^ max 0 (negate places)) (max 0 (2 - e))
    scaled quarters = quarters * factor
    highest = (scaled above - 1) `quot` divisor
    doubled = scaled (8 * m) `quot` divisor

    -- The candidates are above low and at most high, in steps of unit.
    shorten !unit !place low high
      | low `quot` base < high `quot` base =
          shorten (unit * base) (place + 1) (low `quot` base) (high `quot` base)
      | otherwise = spell [] place (max (low + 1) (min high ((doubled `quot` unit + 1) `quot` 2)))

    spell digits !place n
      | n == 0 = (digits, place)
      | otherwise = case quotRem n base of
          (higher, digit) -> let !d = fromInteger digit in spell (d : digits) (place + 1) higher

-- | A power of the base that is about two to the given power or more, and for ten not much more.
placesFor :: Integer -> Int -> Int
placesFor base bits
  | base == 10 = shiftR (bits * 1233) 12 + 1 -- 1233 / 4096 is close to the logarithm of two
  | otherwise = max 0 bits

showsFloatPrec :: RealFloat a => Int -> a -> ShowS
showsFloatPrec precedence x =
  showParen (precedence > 6 && (x < 0 || isNegativeZero x)) (showFloat x)

showFloat :: RealFloat a => a -> ShowS
showFloat = showsWith (byMagnitude fixed scientific)

-- | Writes the decimal digits and the exponent that 'floatToDigits' gives.
type Layout = [Int] -> Int -> String

showsWith :: RealFloat a => Layout -> a -> ShowS
showsWith layout x rest
  | isNaN x = "NaN" ++ rest
  | x < 0 || isNegativeZero x = '-' : showsWith layout (negate x) rest
  | isInfinite x = "Infinity" ++ rest
  | otherwise = uncurry layout (floatToDigits 10 x) ++ rest

-- | The first layout for zero, and from 0.1 to below ten million. The second for the rest.
byMagnitude :: Layout -> Layout -> Layout
byMagnitude middling extreme digits e = (if e >= 0 && e <= 7 then middling else extreme) digits e

fixed, scientific :: Layout
fixed digits e
  | e <= 0 = '0' : fraction (replicate (negate e) 0 ++ digits)
  | otherwise = map digitChar (take e (digits ++ repeat 0)) ++ fraction (drop e digits)
scientific [0] _ = "0.0e0"
scientific digits e = fixed digits 1 ++ 'e' : show (e - 1)

fraction :: [Int] -> String
fraction [] = ".0"
fraction digits = '.' : map digitChar digits

-- | Takes a number from 0 to 15.
digitChar :: Int -> Char
digitChar d = unsafeChr (if d < 10 then ord '0' + d else ord 'a' - 10 + d)
