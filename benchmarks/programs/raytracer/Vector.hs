-- Vectors in three dimensions, which serve as points, directions and colours.
module Vector (Vector (..), grey, (*^), dot, cross, norm, unit, reflect) where

data Vector = Vector {vx :: !Double, vy :: !Double, vz :: !Double}

instance Num Vector where
  Vector a b c + Vector x y z = Vector (a + x) (b + y) (c + z)
  Vector a b c - Vector x y z = Vector (a - x) (b - y) (c - z)
  Vector a b c * Vector x y z = Vector (a * x) (b * y) (c * z)
  abs (Vector x y z) = Vector (abs x) (abs y) (abs z)
  signum (Vector x y z) = Vector (signum x) (signum y) (signum z)
  fromInteger = grey . fromInteger

grey :: Double -> Vector
grey k = Vector k k k

infixl 7 *^

(*^) :: Double -> Vector -> Vector
k *^ v = grey k * v

dot :: Vector -> Vector -> Double
dot (Vector a b c) (Vector x y z) = a * x + b * y + c * z

cross :: Vector -> Vector -> Vector
cross (Vector a b c) (Vector x y z) = Vector (b * z - c * y) (c * x - a * z) (a * y - b * x)

norm :: Vector -> Double
norm v = sqrt (dot v v)

unit :: Vector -> Vector
unit v = recip (norm v) *^ v

-- Mirrors a direction in the surface with the given unit normal.
reflect :: Vector -> Vector -> Vector
reflect normal v = v - 2 * dot v normal *^ normal
