-- | The primitives on natural numbers, as pure functions that make room for their results.
--
-- None is inlined, so that nothing can read a result before it has been written.
module Base.Integer.Magnitude
  ( wordMagnitude, addMagnitudes, subtractMagnitudes, multiplyMagnitudes, divideMagnitudes
  , shiftMagnitude, andMagnitudes, gcdMagnitudes
  ) where

import Base.Prim
import System.IO.Unsafe (unsafePerformIO)

roomFor :: Int -> IO Bytes
roomFor bits = newBytes (shiftRightInt bits 3 + 32)

written :: Int -> (Bytes -> IO ()) -> Bytes
written bits write = unsafePerformIO $ do
  result <- roomFor bits
  write result
  return result

-- | Reads the 'Int' without a sign.
{-# NOINLINE wordMagnitude #-}
wordMagnitude :: Int -> Bytes
wordMagnitude !n = written intBits (`naturalFromWord` n)

{-# NOINLINE addMagnitudes #-}
addMagnitudes :: Bytes -> Bytes -> Bytes
addMagnitudes a b = written (max (naturalWidth a) (naturalWidth b) + 1) (\r -> naturalAdd r a b)

-- | What is subtracted is not the larger.
{-# NOINLINE subtractMagnitudes #-}
subtractMagnitudes :: Bytes -> Bytes -> Bytes
subtractMagnitudes a !b = written (naturalWidth a) (\r -> naturalSubtract r a b)

{-# NOINLINE multiplyMagnitudes #-}
multiplyMagnitudes :: Bytes -> Bytes -> Bytes
multiplyMagnitudes a b = written (naturalWidth a + naturalWidth b) $ \r ->
  newBytes (multiplyScratch a b) >>= naturalMultiply r a b

-- | The divisor is not zero.
{-# NOINLINE divideMagnitudes #-}
divideMagnitudes :: Bytes -> Bytes -> (Bytes, Bytes)
divideMagnitudes !a !b = unsafePerformIO $ do
  quotient <- roomFor (naturalWidth a)
  remainder <- roomFor (naturalWidth a)
  newBytes (divideScratch a b) >>= naturalDivide quotient remainder a b
  return (quotient, remainder)

-- | Shifts left by a positive count, and right by a negative one.
{-# NOINLINE shiftMagnitude #-}
shiftMagnitude :: Bytes -> Int -> Bytes
shiftMagnitude a count
  | addOverflows (naturalBits a) count = overflowError
  | otherwise = written (max 0 (naturalBits a + count)) (\r -> naturalShift r a count)

{-# NOINLINE andMagnitudes #-}
andMagnitudes :: Bytes -> Bytes -> Bytes
andMagnitudes a b = written (min (naturalWidth a) (naturalWidth b)) (\r -> naturalAnd r a b)

-- | Zero if the runtime leaves the work to us. The second operand is the smaller, and is not zero.
{-# NOINLINE gcdMagnitudes #-}
gcdMagnitudes :: Bytes -> Bytes -> Bytes
gcdMagnitudes !a b = written (naturalWidth b) (\r -> naturalGcd r a b)
