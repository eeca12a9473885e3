-- Data.Ratio, Data.Complex, and the defaults of the numeric classes.
import Data.Complex
import Data.Ratio

data Whole = Whole Int deriving (Eq, Ord, Show)

instance Num Whole where
  Whole a + Whole b = Whole (a + b)
  Whole a * Whole b = Whole (a * b)
  negate (Whole a) = Whole (negate a)
  abs (Whole a) = Whole (abs a)
  signum (Whole a) = Whole (signum a)
  fromInteger = Whole . fromInteger

instance Real Whole where
  toRational = fromIntegral

instance Enum Whole where
  toEnum = Whole
  fromEnum (Whole a) = a

instance Integral Whole where
  quotRem (Whole a) (Whole b) = (Whole (quot a b), Whole (rem a b))
  toInteger (Whole a) = toInteger a

-- | The Prelude must not show the methods that its classes have beyond the report's.
fromInt, toNum :: Int
fromInt = 1
toNum = 2

roughly :: Complex Double -> (Int, Int)
roughly z = (round (realPart z * 1000), round (imagPart z * 1000))

main :: IO ()
main = do
  print [f (-7) (Whole 2) | f <- [quot, rem, div, mod, (-), gcd, (^)]]
  print (fromIntegral fromInt :: Whole, fromIntegral (Whole toNum) :: Double, floor (-2.5) :: Whole)
  print (6 % (-4), 1 % 2 + 1 % 3, 1 % 2 - 1 % 3, 2 % 3 * (3 % 4), (1 % 2) / (-3), recip (-2 % 3))
  print (numerator (6 % 4), denominator (6 % 4), Just (1 % 2), abs (-1 % 2), signum (-1 % 2))
  print (1 % 2 < 2 % 3, 1 % 2 >= 2 % 4, compare (1 % 3) (1 % 4), 0.75 :: Ratio Int, 1 % 2 == 2 % 4)
  print [f x | f <- [truncate, round, floor, ceiling], x <- [-5 % 2, 7 % 2, 1 % 3]]
  print (properFraction (-7 % 2), toRational (3 % 6 :: Ratio Int), realToFrac (1 % 4) :: Float)
  print ([1 % 2 .. 2], [1, 2 % 3 .. 0], succ (1 % 2), fromEnum (7 % 2), toEnum 2 :: Rational)
  print (sum [1 % n | n <- [1 .. 50]], read " ( -2 % 4 )" :: Rational)
  print [approxRational x 0.001 | x <- [pi, -0.333, 0.0005, 2 :: Double]]
  let z = 3 :+ 4 :: Complex Double
  print [z + 1, z - z, z * z, z / (1 :+ 2), negate z, abs z, signum z, conjugate z, 0.5 * z]
  print (magnitude (3e300 :+ 4e300), phase 0, fst (polar z), sqrt (-4), sqrt z, z ^ 3)
  print (map roughly [mkPolar 2 1, cis 1, pi, exp z, log z, z ** z, 0 ** z, z ** 0])
  print [roughly (f (0.5 :+ 0.25)) | f <- [sin, cos, tan, asin, acos, atan]]
  print [roughly (f (0.5 :+ 0.25)) | f <- [sinh, cosh, tanh, asinh, acosh, atanh]]
  print (fmap negate z, sum z, (+) <$> z <*> pure 1, z >>= \x -> x :+ 2 * x, traverse Just z)
  print (read "1 :+ (-2)" :: Complex Float)
  print (1 % 0)

-- out: [Whole (-3),Whole (-1),Whole (-4),Whole 1,Whole (-9),Whole 1,Whole 49]
-- out: (Whole 1,2.0,Whole (-3))
-- out: ((-3) % 2,5 % 6,1 % 6,1 % 2,(-1) % 6,(-3) % 2)
-- out: (3,2,Just (1 % 2),1 % 2,(-1) % 1)
-- out: (True,True,GT,3 % 4,True)
-- out: [-2,3,0,-2,4,0,-3,3,0,-2,4,1]
-- out: ((-3,(-1) % 2),1 % 2,0.25)
-- out: ([1 % 2,3 % 2,5 % 2],[1 % 1,2 % 3,1 % 3,0 % 1],3 % 2,3,2 % 1)
-- out: (13943237577224054960759 % 3099044504245996706400,(-1) % 2)
-- out: [201 % 64,(-1) % 3,0 % 1,2 % 1]
-- out: [4.0 :+ 4.0,0.0 :+ 0.0,(-7.0) :+ 24.0,2.2 :+ (-0.4),(-3.0) :+ (-4.0),5.0 :+ 0.0,0.6 :+ 0.8,3.0 :+ (-4.0),1.5 :+ 2.0]
-- out: (5.0e300,0.0,5.0,NaN,2.0 :+ 1.0,(-117.0) :+ 44.0)
-- out: [(1081,1683),(540,841),(3142,0),(-13129,-15201),(1609,927),(-2998,624),(0,0),(1000,0)]
-- out: [(494,222),(905,-121),(505,312),(502,281),(1069,-281),(484,201)]
-- out: [(505,279),(1093,129),(485,198),(493,224),(281,1069),(500,314)]
-- out: ((-3.0) :+ (-4.0),7.0,4.0 :+ 5.0,3.0 :+ 8.0,Just (3.0 :+ 4.0))
-- out: 1.0 :+ (-2.0)
-- err: Ratio has zero denominator
-- exit: 3
