-- | The instances of 'Float', which computes as a 'Double' and then rounds.
--
-- For the four operations and 'sqrt', that gives just what single precision would.
module Base.Float () where

import Base.Arithmetic
import Base.Floating
import Base.Floating.Digits (showsFloatPrec)
import Base.Floating.Exact (nearestDouble)
import Base.Floating.Layout (infinity)
import Base.Prim
import Base.Steps
import Data.Bits (shiftR)

narrow :: Double -> Float
narrow x = Float (roundToFloat x)

-- | Takes one of the primitives of mathematics.
narrowed :: (Double -> Int -> Double) -> Float -> Float
narrowed f (Float x) = narrow (f x 1)

-- | The number that the bits spell. Infinity and NaN come next after the largest finite one.
spelled :: Float -> Double
spelled (Float x) = if abs x < infinity then x else scaleFloat 129 (significand x)

instance Eq Float where
  Float x == Float y = x == y
  Float x /= Float y = x /= y

instance Ord Float where
  Float x < Float y = x < y
  Float x <= Float y = x <= y
  Float x > Float y = x > y
  Float x >= Float y = x >= y
  compare (Float x) (Float y) = compare x y

instance Num Float where
  Float x + Float y = narrow (x + y)
  Float x - Float y = narrow (x - y)
  Float x * Float y = narrow (x * y)
  negate (Float x) = Float (negate x)
  abs (Float x) = Float (abs x)
  signum (Float x) = Float (signum x)
  fromInteger n = narrow (fromInteger n)
  fromInt n = narrow (fromInt n)
  fromWord n = narrow (fromWord n)
  fromHalves signed n = narrow (fromHalves signed n)

instance Real Float where
  toRational x = toRational (spelled x)
  toFractional (Float x) = fromDouble x

instance Fractional Float where
  Float x / Float y = narrow (x / y)
  fromRational r = narrow (nearestDouble 24 (-149) r)
  fromDouble = narrow

instance RealFrac Float where
  properFraction x = case properFraction (spelled x) of (n, rest) -> (n, Float rest)
  truncate x = truncate (spelled x)
  floor x = floor (spelled x)
  ceiling x = ceiling (spelled x)
  round x = round (spelled x)

instance Floating Float where
  pi = 3.141592653589793
  exp = narrowed expReal
  log = narrowed logReal
  sqrt = narrowed sqrtReal
  Float x ** Float y = narrow (powReal x y 1)
  sin = narrowed sinReal
  cos = narrowed cosReal
  tan = narrowed tanReal
  asin = narrowed asinReal
  acos = narrowed acosReal
  atan = narrowed atanReal
  sinh = narrowed sinhReal
  cosh = narrowed coshReal
  tanh = narrowed tanhReal
  asinh = narrowed asinhReal
  acosh = narrowed acoshReal
  atanh = narrowed atanhReal
  log1p = narrowed log1pReal
  expm1 = narrowed expm1Real
  log1pexp = carefulLog1pexp
  log1mexp = carefulLog1mexp

instance RealFloat Float where
  floatRadix _ = 2
  floatDigits _ = 24
  floatRange _ = (-125, 128)
  decodeFloat x
    | x == 0 = (0, 0)
    | otherwise = case decodeFloat (spelled x) of (m, e) -> (shiftR m 29, e + 29)
  encodeFloat m e = narrow (encodeFloat m e)
  exponent x = exponent (spelled x)
  significand (Float x) = Float (significand x)
  scaleFloat count (Float x) = narrow (scaleFloat count x)
  isNaN (Float x) = isNaN x
  isInfinite (Float x) = isInfinite x
  isDenormalized (Float x) = exponent x < -125
  isNegativeZero (Float x) = isNegativeZero x
  isIEEE _ = True

instance Enum Float where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromInt
  fromEnum x = fromEnum (spelled x)
  enumFrom = stepsFrom
  enumFromThen = stepsFromThen
  enumFromTo = stepsFromTo
  enumFromThenTo = stepsFromThenTo

instance Show Float where
  showsPrec = showsFloatPrec
