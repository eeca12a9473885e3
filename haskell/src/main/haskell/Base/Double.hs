-- | The instances of 'Double'.
module Base.Double () where

import Base.Arithmetic
import Base.Floating
import Base.Floating.Digits (showsFloatPrec)
import Base.Floating.Exact
import Base.Floating.Layout
import Base.Prim
import Base.Sized.Halves (Halves (..))
import Base.Steps

instance Eq Double where
  (==) = equalDouble
  x /= y = not (equalDouble x y)

instance Ord Double where
  (<) = lessDouble
  (<=) = atMostDouble
  x > y = lessDouble y x
  x >= y = atMostDouble y x
  compare x y
    | x < y = LT
    | x == y = EQ
    | otherwise = GT
  max x y = if x <= y then y else x
  min x y = if x <= y then x else y

instance Num Double where
  (+) = addDouble
  (-) = subtractDouble
  (*) = multiplyDouble
  negate = negateDouble
  abs x = if hasSignBit x then negate x else x
  signum x
    | x > 0 = 1
    | x < 0 = -1
    | otherwise = x
  fromInteger = integerToDouble
  fromInt = intToDouble

  -- Both parts are exact, so only their sum is rounded.
  fromWord (Word n) = intToDouble (shiftRightUnsigned n 16) * 65536 + intToDouble (andInt n 65535)
  fromHalves signed (Halves high low) = top * 4294967296 + fromWord (Word low)
    where top = if signed then fromInt high else fromWord (Word high)

instance Real Double where
  toRational = doubleToRational
  toFractional = fromDouble

instance Fractional Double where
  (/) = divideDouble
  fromRational = nearestDouble 53 (-1074)
  fromDouble x = x

instance RealFrac Double where
  properFraction x = (truncate x, if x == whole || isNaN x then 0 else x - whole)
    where !whole = wholePart x
  truncate = fromTruncated
  floor x = if x < wholePart x then truncate x - 1 else truncate x
  ceiling x = if x > wholePart x then truncate x + 1 else truncate x
  round x
    | rest > 0.5 || rest == 0.5 && odd n = n + 1
    | rest < -0.5 || rest == -0.5 && odd n = n - 1
    | otherwise = n
    where
      !n = truncate x
      !rest = x - wholePart x

instance Floating Double where
  pi = 3.141592653589793
  exp x = expReal x 0
  log x = logReal x 0
  sqrt x = sqrtReal x 0
  x ** y = powReal x y 0
  sin x = sinReal x 0
  cos x = cosReal x 0
  tan x = tanReal x 0
  asin x = asinReal x 0
  acos x = acosReal x 0
  atan x = atanReal x 0
  sinh x = sinhReal x 0
  cosh x = coshReal x 0
  tanh x = tanhReal x 0
  asinh x = asinhReal x 0
  acosh x = acoshReal x 0
  atanh x = atanhReal x 0
  log1p x = log1pReal x 0
  expm1 x = expm1Real x 0
  log1pexp = carefulLog1pexp
  log1mexp = carefulLog1mexp

instance RealFloat Double where
  floatRadix _ = 2
  floatDigits _ = 53
  floatRange _ = (-1021, 1024)
  decodeFloat = decodeDouble
  encodeFloat = encodeDouble
  exponent = exponentOf
  significand = significandOf
  scaleFloat = scaleDouble
  isNaN x = x /= x
  isInfinite x = abs x == infinity
  isDenormalized x = exponentOf x < -1021
  isNegativeZero x = x == 0 && hasSignBit x
  isIEEE _ = True

instance Enum Double where
  succ x = x + 1
  pred x = x - 1
  toEnum = intToDouble
  fromEnum x = fromInteger (truncate x)
  enumFrom = stepsFrom
  enumFromThen = stepsFromThen
  enumFromTo = stepsFromTo
  enumFromThenTo = stepsFromThenTo

instance Show Double where
  showsPrec = showsFloatPrec
