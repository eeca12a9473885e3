-- | Arithmetic on 64 bits, for a target whose 'Int' has 32. Import it qualified.
module Base.Sized.Halves
  ( Halves (..), fromSigned, isNegative, equal, less, below, plus, minus, times
  , divideSigned, divideUnsigned, both, shiftLeft, shiftRight, shiftRightLogical
  , fromExact, toExact
  ) where

import Base.Integer (lowWord)
import Base.Prim
import Data.Bits

-- | The high half and the low one. Whether they have a sign is for each operation to say.
data Halves = Halves !Int !Int

fromSigned :: Int -> Halves
fromSigned n = Halves (shiftR n 31) n

isNegative :: Halves -> Bool
isNegative (Halves high _) = high < 0

-- | 'less' reads a sign, and 'below' does not.
equal, less, below :: Halves -> Halves -> Bool
equal (Halves a b) (Halves c d) = b == d && a == c
less (Halves a b) (Halves c d) = if a == c then lessUnsigned b d else a < c
below (Halves a b) (Halves c d) = if a == c then lessUnsigned b d else lessUnsigned a c

plus, minus, times :: Halves -> Halves -> Halves
plus (Halves a b) (Halves c d) = Halves (a + c + fromEnum (lessUnsigned (b + d) d)) (b + d)
minus (Halves a b) (Halves c d) = Halves (a - c - fromEnum (lessUnsigned b d)) (b - d)
times (Halves a b) (Halves c d) = Halves (a * d + b * c + productCarry b d) (b * d)

-- | The high half of the product of two low ones.
productCarry :: Int -> Int -> Int
productCarry a b = upper a * upper b + upper first + upper second
  where
    first = upper a * lower b + upper (lower a * lower b)
    second = lower a * upper b + lower first

upper, lower :: Int -> Int
upper n = shiftRightUnsigned n 16
lower n = n .&. 0xffff

-- | Each gives a quotient that is rounded towards zero, and the remainder.
divideSigned, divideUnsigned :: Halves -> Halves -> (Halves, Halves)
divideSigned a b = case divideUnsigned (negatedIf (isNegative a) a) (negatedIf (isNegative b) b) of
  (q, r) -> strictPair (negatedIf (isNegative a /= isNegative b) q) (negatedIf (isNegative a) r)
divideUnsigned a@(Halves high low) b@(Halves divisorHigh divisor)
  | divisorHigh /= 0 = divideByBits 32 (Halves 0 high) (Halves low 0) b
  | high == 0 = strictPair (Halves 0 (part low)) (Halves 0 (rest low))
  | upper divisor == 0 = divideShort a divisor
  | otherwise = divideByBits 32 (Halves 0 (rest high)) (Halves low (part high)) b
  where
    part n = quotUnsigned n divisor
    rest n = remUnsigned n divisor

negatedIf :: Bool -> Halves -> Halves
negatedIf wanted n = if wanted then Halves 0 0 `minus` n else n

strictPair :: Halves -> Halves -> (Halves, Halves)
strictPair !a !b = (a, b)

-- | The divisor has 16 bits, so a remainder and 16 bits of the dividend fit an 'Int'.
divideShort :: Halves -> Int -> (Halves, Halves)
divideShort (Halves high low) divisor = strictPair quotient (Halves 0 (remUnsigned third divisor))
  where
    !second = shiftL (remUnsigned high divisor) 16 .|. upper low
    !third = shiftL (remUnsigned second divisor) 16 .|. lower low
    quotient = Halves (part high) (shiftL (part second) 16 .|. part third)
    part n = quotUnsigned n divisor

-- | Long division. At each step a bit of the dividend leaves the top of the third operand for the
-- remainder, and a bit of the quotient comes in at the bottom.
divideByBits :: Int -> Halves -> Halves -> Halves -> (Halves, Halves)
divideByBits count !rest bits@(Halves high _) !divisor
  | count == 0 = (bits, rest)
  | longer `below` divisor = divideByBits (count - 1) longer (pushed 0 bits) divisor
  | otherwise = divideByBits (count - 1) (longer `minus` divisor) (pushed 1 bits) divisor
  where
    longer = pushed (topBit high) rest
    pushed new (Halves a b) = Halves (2 * a + topBit b) (2 * b + new)
    topBit n = shiftRightUnsigned n 31

both :: (Int -> Int -> Int) -> Halves -> Halves -> Halves
both f (Halves a b) (Halves c d) = Halves (f a c) (f b d)

shiftLeft, shiftRight, shiftRightLogical :: Halves -> Int -> Halves
shiftLeft (Halves high low) count
  | count >= 32 = Halves (shiftL low (count - 32)) 0
  | otherwise = Halves (shiftL high count .|. spilled) (shiftL low count)
  where spilled = shiftRightUnsigned low (32 - count)
shiftRight n count = shiftRightBy shiftR n count
shiftRightLogical n count = shiftRightBy shiftRightUnsigned n count

-- | Takes the shift of the high half.
shiftRightBy :: (Int -> Int -> Int) -> Halves -> Int -> Halves
shiftRightBy shifted (Halves high low) count = Halves (shifted high count) $
  if count >= 32 then shifted high (count - 32)
  else shiftRightUnsigned low count .|. shiftL high (32 - count)

fromExact :: Integer -> Halves
fromExact n = Halves (lowWord (shiftR n 32)) (lowWord n)

-- | Takes whether there is a sign.
toExact :: Bool -> Halves -> Integer
toExact signed (Halves high low) = shiftL top 32 + toInteger (Word low)
  where top = if signed then toInteger high else toInteger (Word high)
