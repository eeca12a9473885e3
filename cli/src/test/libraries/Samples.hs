-- | Numbers for checks: long ones, and those at the edges of each type.
module Samples (Long (..), Fraction (..), bitsOf) where

import Check
import Data.Bits
import Data.Int
import Data.Word
import Numeric.Natural

-- | Has at most so many bits. Runs of zeros and of ones are common, as carries need them.
bitsOf :: Int -> Gen Integer
bitsOf count
  | count <= 16 = toInteger <$> choose (0, bit count - 1)
  | otherwise = oneOf (elements [0, 1, bit count - 1, bit (count - 1)] : replicate 5 halves)
  where
    half = count `div` 2
    halves = (\high low -> shiftL high half + low) <$> bitsOf (count - half) <*> bitsOf half

signed :: Gen Integer -> Gen Integer
signed gen = elements [id, negate] <*> gen

newtype Long = Long Integer deriving Show

instance Arbitrary Long where
  arbitrary = Long <$> signed (elements [8, 53, 63, 64, 65, 128, 300] >>= bitsOf)

-- | Any finite number of its type, or one of a size that people write.
newtype Fraction a = Fraction a deriving Show

instance RealFloat a => Arbitrary (Fraction a) where
  arbitrary = Fraction <$> oneOf [scaledBy anywhere, scaledBy near, decimal]
    where
      digits = floatDigits (0 :: a)
      (low, high) = floatRange (0 :: a)
      anywhere = (low - digits - 2, high - digits)
      near = (-10 - digits, 30 - digits)
      scaledBy range = encodeFloat <$> signed (bitsOf digits) <*> choose range
      decimal = timesTenTo <$> choose (-5, 7) <*> choose (-999, 999)
      timesTenTo e n = fromRational (toRational n * 10 ^^ e)

wrapped :: Num a => Gen a
wrapped = fromInteger <$> signed (elements [2, 7, 8, 16, 32, 33, 64, 64] >>= bitsOf)

instance Arbitrary Int8 where arbitrary = wrapped
instance Arbitrary Int16 where arbitrary = wrapped
instance Arbitrary Int32 where arbitrary = wrapped
instance Arbitrary Int64 where arbitrary = wrapped
instance Arbitrary Word where arbitrary = wrapped
instance Arbitrary Word8 where arbitrary = wrapped
instance Arbitrary Word16 where arbitrary = wrapped
instance Arbitrary Word32 where arbitrary = wrapped
instance Arbitrary Word64 where arbitrary = wrapped

instance Arbitrary Natural where
  arbitrary = (\(Long n) -> fromInteger (abs n)) <$> arbitrary
