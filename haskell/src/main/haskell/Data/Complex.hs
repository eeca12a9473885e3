-- | Complex numbers. The branch cuts, and the order of the operations, are base's.
module Data.Complex
  ( Complex (..), realPart, imagPart, mkPolar, cis, polar, magnitude, phase, conjugate
  ) where

import Base.Floating

infix 6 :+

data Complex a = !a :+ !a deriving (Eq, Show, Read, Functor, Foldable, Traversable)

realPart, imagPart :: Complex a -> a
realPart (x :+ _) = x
imagPart (_ :+ y) = y

conjugate :: Num a => Complex a -> Complex a
conjugate (x :+ y) = x :+ negate y

mkPolar :: Floating a => a -> a -> Complex a
mkPolar r angle = (r * cos angle) :+ (r * sin angle)

cis :: Floating a => a -> Complex a
cis angle = cos angle :+ sin angle

polar :: RealFloat a => Complex a -> (a, a)
polar z = (magnitude z, phase z)

magnitude, phase :: RealFloat a => Complex a -> a
magnitude z = case shrink z of x :+ y -> scaleFloat (scaleOf z) (sqrt (x * x + y * y))
phase (x :+ y) = if x == 0 && y == 0 then 0 else atan2 y x

scaleOf :: RealFloat a => Complex a -> Int
scaleOf (x :+ y) = max (exponent x) (exponent y)

-- | Scales by a power of two, so that products of the parts do not overflow.
shrink :: RealFloat a => Complex a -> Complex a
shrink z@(x :+ y) = scaleFloat count x :+ scaleFloat count y
  where count = negate (scaleOf z)

instance Applicative Complex where
  pure x = x :+ x
  (f :+ g) <*> (x :+ y) = f x :+ g y

instance Monad Complex where
  (x :+ y) >>= f = realPart (f x) :+ imagPart (f y)

instance RealFloat a => Num (Complex a) where
  (a :+ b) + (c :+ d) = (a + c) :+ (b + d)
  (a :+ b) - (c :+ d) = (a - c) :+ (b - d)
  (a :+ b) * (c :+ d) = (a * c - b * d) :+ (a * d + b * c)
  negate (x :+ y) = negate x :+ negate y
  abs z = magnitude z :+ 0
  signum z@(x :+ y)
    | x == 0 && y == 0 = 0 :+ 0
    | otherwise = let r = magnitude z in (x / r) :+ (y / r)
  fromInteger n = fromInteger n :+ 0

instance RealFloat a => Fractional (Complex a) where
  (a :+ b) / z@(c :+ d) = case shrink z of
    p :+ q -> let size = c * p + d * q in ((a * p + b * q) / size) :+ ((b * p - a * q) / size)
  fromRational r = fromRational r :+ 0

instance RealFloat a => Floating (Complex a) where
  pi = pi :+ 0
  exp (x :+ y) = mkPolar (exp x) y
  log z = log (magnitude z) :+ phase z

  z@(x :+ y) ** w@(u :+ _)
    | w == 0 = 1
    | z == 0 = limit 0 (1 / 0)
    | isInfinite x || isInfinite y = limit (1 / 0) 0
    | otherwise = exp (log z * w)
    where
      limit ifPositive ifNegative = case compare u 0 of
        GT -> ifPositive :+ 0
        LT -> ifNegative :+ 0
        EQ -> (0 / 0) :+ (0 / 0)

  sqrt z@(x :+ y)
    | z == 0 = 0
    | x < 0 = lesser :+ signed greater
    | otherwise = greater :+ signed lesser
    where
      greater = sqrt ((magnitude z + abs x) / 2)
      lesser = abs y / (greater * 2)
      signed v = if y < 0 then negate v else v

  sin (x :+ y) = (sin x * cosh y) :+ (cos x * sinh y)
  cos (x :+ y) = (cos x * cosh y) :+ negate (sin x * sinh y)
  sinh (x :+ y) = (cos y * sinh x) :+ (sin y * cosh x)
  cosh (x :+ y) = (cos y * cosh x) :+ (sin y * sinh x)

  asin z@(x :+ y) = case log ((negate y :+ x) + sqrt (1 - z * z)) of u :+ v -> v :+ negate u
  acos z = case sqrt (1 - z * z) of
    x :+ y -> case log (z + (negate y :+ x)) of u :+ v -> v :+ negate u
  atan z@(x :+ y) = case log (((1 - y) :+ x) / sqrt (1 + z * z)) of u :+ v -> v :+ negate u
  asinh z = log (z + sqrt (z * z + 1))
  acosh z = log (z + sqrt (z + 1) * sqrt (z - 1))
  atanh z = (1 / 2) * log ((1 + z) / (1 - z))

  log1p z@(x :+ y)
    | abs x < 1 / 2 && abs y < 1 / 2 = log1p (grown / (1 + sqrt (grown + 1))) :+ atan2 y (1 + x)
    | otherwise = log (1 + z)
    where grown = 2 * x + x * x + y * y

  expm1 z@(x :+ y)
    | x * x + y * y < 1 = (u * v + u + v) :+ ((u + 1) * sin y)
    | otherwise = exp z - 1
    where
      u = expm1 x
      v = negate (2 * sin (y / 2) * sin (y / 2))
