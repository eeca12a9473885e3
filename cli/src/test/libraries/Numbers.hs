{-# LANGUAGE ViewPatterns #-}

import Check
import Control.DeepSeq (force)
import Control.Exception
import Data.Bits
import Data.Complex
import Data.Functor.Const
import Data.Functor.Identity
import Data.Int
import Data.Ix
import Data.Ord
import Data.Ratio
import Data.Word
import Numeric
import Numeric.Natural
import Samples

-- | What any whole type has. The divisor is never 0, nor -1.
whole :: forall a. (Arbitrary a, Integral a, Bits a, Ix a, Read a, Show a) => String -> a -> IO ()
whole name _ = do
  let named method = check (name ++ ' ' : method) :: Testable f => f -> IO ()
      divisor y = if abs (toInteger y) < 2 then 7 else y :: a
  named "arithmetic" $ \x (y :: a) ->
    (x + y, x * y, max x y - min x y, compare x y, abs x, signum x)
  named "division" $ \ !x (divisor -> !y) -> (quotRem x y, divMod x y, gcd x y, x ^ (5 :: Int))
  named "bits" $ \x (y :: a) -> (x .&. y, x .|. y, xor x y, popCount x, bitSizeMaybe x, isSigned x)
  named "shifts" $ \(x :: a) n ->
    [(shift x i, rotate x i, testBit x (abs i), clearBit x (abs i)) | i <- [n, 8 * n, -8 * n]]
  named "conversions" $ \(x :: a) ->
    ( fromIntegral x :: Int8, fromIntegral x :: Word32, fromIntegral x :: Int, toRational x
    , toIntegralSized x :: Maybe Int16, toIntegralSized x :: Maybe Word64
    , toIntegralSized x :: Maybe Natural, showsPrec 7 x ""
    )
  named "read" (\(Long n) -> reads (show n ++ " x") :: [(a, String)])
  named "ranges" $ \ !x !y !(z :: a) ->
    (map (take 4) [[x ..], [x, y ..], [x .. z], [x, y .. z]], inRange (x, y) z)

finite :: forall a. (Arbitrary a, Integral a, Bounded a, FiniteBits a, Ix a, Read a, Show a)
  => String -> a -> IO ()
finite name zero = do
  whole name zero
  check (name ++ " finite") $ \(x :: a) ->
    (negate x, complement x, countLeadingZeros x, countTrailingZeros x)
  print (minBound :: a, maxBound :: a, finiteBitSize zero)

instance Arbitrary a => Arbitrary (Complex a) where
  arbitrary = (:+) <$> arbitrary <*> arbitrary

ratio :: (Long, Long) -> Rational
ratio (Long n, Long d) = n % (abs d + 1)

-- | Shows a value, or the exception that it throws.
attempt :: Show a => a -> IO ()
attempt x = (evaluate x >>= print) `catches`
  [ Handler (\e -> print ("arithmetic", e :: ArithException))
  , Handler (\(ErrorCall message) -> putStrLn message)
  ]

main :: IO ()
main = do
  finite "Int8" (0 :: Int8)
  finite "Int32" (0 :: Int32)
  finite "Int64" (0 :: Int64)
  finite "Word16" (0 :: Word16)
  finite "Word64" (0 :: Word64)
  whole "Natural" (0 :: Natural)
  check "bytes" (\a b c -> force (byteSwap16 a, byteSwap32 b, byteSwap64 c))
  check "reversal" (\a b c d -> (bitReverse8 a, bitReverse16 b, bitReverse32 c, bitReverse64 d))
  check "wrappers" $ \(x :: Word8) ->
    (xor (Identity x) 5, shiftR (Down x) 1, countLeadingZeros (Const x :: Const Word8 ()))
  check "Ratio" $ \(ratio -> !x) (ratio -> !y) ->
    (x + y, x * y, compare x y, properFraction x, round x, approxRational x y, read (show x) == x)
  check "Complex" $ \(z :: Complex Double) w -> (z * w, z / w, z ** w, polar z, signum z)
  check "Complex functions" $ \(z :: Complex Double) -> map ($ z)
    [exp, log, sqrt, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh]
  check "bases" $ \(n :: Natural) -> (showHex n "", showOct n "", showInt n "", readHex (show n))
  check "readSigned" $ \(Long n) ->
    readSigned readDec (showSigned showInt 7 n "x") :: [(Int8, String)]
  mapM_ attempt [quot minBound (-1), mod minBound (-1), rem 1 0, succ maxBound, toEnum 200 :: Int8]
  mapM_ attempt [div 1 0, pred 0, toEnum (-1), shiftL 1 (-1) :: Word64]
  mapM_ attempt [fromEnum (maxBound :: Word64), fromEnum (bit 63 :: Natural)]
  attempt (index (1, 3 :: Natural) 5)
  mapM_ attempt [1 - 2, negate 1, pred 0, toEnum (-1), complement 1, div 1 0 :: Natural]
  mapM_ attempt [1 % 0, recip 0, 1 / 0 :: Rational]
