-- Double and Float: their text, their parts, rounding, and the functions of analysis.
import Numeric (expm1, log1mexp, log1p, log1pexp)

nan, infinity :: Double
nan = 0 / 0
infinity = 1 / 0

-- | The last bits of these functions depend on the C library.
roughly :: RealFrac a => a -> Int
roughly x = round (x * 10000)

analysis :: (RealFrac a, Floating a) => a -> [Int]
analysis x = [roughly (f x) | f <- circular ++ hyperbolic ++ others]
  where
    circular = [sin, cos, tan, asin, acos, atan]
    hyperbolic = [sinh, cosh, tanh, asinh, acosh . (+ 1), atanh]
    others = [exp, log, sqrt, (** pi), logBase 2, log1p, expm1, log1pexp, log1mexp . negate]

main :: IO ()
main = do
  print [0, -0, 0.1, 0.1 + 0.2, 0.05, 9999999, 1e7, 1e22, 1e23, 123.456, nan, -infinity]
  print [5.0e-324, 2.2250738585072014e-308, 1.7976931348623157e308, 2 ^ 62, pi :: Double]
  print [0.1, 1 / 3, 16777217, 1.0e-45, 3.4028235e38, 3.4028235e38 * 2, sqrt 2, pi :: Float]
  print (Just (-1.5), Just (-0 :: Float), Just nan, abs (-0), signum (-0), signum (-2), recip 4)
  print ([nan == nan, nan /= nan, nan < 1, 0 == -0.0], compare nan 1, max nan 1, min nan 1)
  let halves = [-2.5, -1.5, -0.5, -0.2, 0.5, 0.49999999999999994, 1.5, 2.5, 2.7, 3] :: [Double]
  mapM_ (\f -> print (map f halves :: [Int])) [truncate, round, floor, ceiling]
  print [f x | f <- [truncate, round, floor, ceiling], x <- [-2147483648.5, 1e19 :: Double]]
  print (map properFraction [-3.75, -3, 1e20 :: Double], properFraction (2.5 :: Float))
  print [f (-2.5 :: Float) | f <- [truncate, round, floor, ceiling]]
  print (map decodeFloat [0, -1, 5.0e-324 :: Double], map decodeFloat [0.1, 1.0e-45 :: Float])
  print [encodeFloat m e :: Double | (m, e) <- [(3, -1), (3, -1075), (1, 1024), (2 ^ 80, -80)]]
  print (exponent 8, significand 8, scaleFloat 2000 5.0e-324, scaleFloat (-150) (3 :: Float))
  print (floatRadix nan, floatDigits nan, floatRange nan, floatRange (0 :: Float), isIEEE nan)
  let kinds x = [isNaN x, isInfinite x, isDenormalized x, isNegativeZero x]
  print [length (takeWhile not (kinds x)) | x <- [nan, infinity, 1e-310, -0, 0, 1]]
  print [length (takeWhile not (kinds x)) | x <- [0 / 0, 1 / 0, 1e-40, -0, 0, 1 :: Float]]
  print (toRational 0.1, toRational (-0.75 :: Float), toRational 1e20)
  print (map fromRational [1 / 3, 10 ^ 400, 3 / 2 ^ 1075, 2 ^ 53 + 1, 2 ^ 53 + 3] :: [Double])
  print (map fromRational [1 / 3, 2 ^ 24 + 1, 2 ^ 60 + 2 ^ 36 + 1, 1 / 2 ^ 150] :: [Float])
  print (map fromInteger [2 ^ 62 - 1, 2 ^ 64 - 1, -(3 ^ 50), 2 ^ 1024] :: [Double])
  print (realToFrac (0.1 :: Float) :: Double, realToFrac (0.1 :: Double) :: Float)
  print ([0.1, 0.2 .. 0.5], [1 .. 2.5], [3, 2.5 .. 2.1 :: Float], take 2 [0.5 ..], take 2 [1, 0 ..])
  print (succ 1.5, pred (1.5 :: Float), toEnum 3 :: Double, fromEnum (-3.9), 2 ^^ (-3), 1.1 ^ 7)
  print [roughly (atan2 y x) | y <- [1, 0, -0, -1], x <- [1, 0, -0, -1 :: Double]]
  print (analysis (0.5 :: Double))
  print (analysis (0.5 :: Float))
  print (map fromEnum [nan, infinity, 2 ^ 70], fromEnum (2 ^ 70 :: Float))

-- out: [0.0,-0.0,0.1,0.30000000000000004,5.0e-2,9999999.0,1.0e7,1.0e22,9.999999999999999e22,123.456,NaN,-Infinity]
-- out: [5.0e-324,2.2250738585072014e-308,1.7976931348623157e308,4.611686018427388e18,3.141592653589793]
-- out: [0.1,0.33333334,1.6777216e7,1.0e-45,3.4028235e38,Infinity,1.4142135,3.1415927]
-- out: (Just (-1.5),Just (-0.0),Just NaN,0,0,-1,0.25)
-- out: ([False,True,False,True],GT,NaN,1.0)
-- out: [-2,-1,0,0,0,0,1,2,2,3]
-- out: [-2,-2,0,0,0,0,2,2,3,3]
-- out: [-3,-2,-1,-1,0,0,1,2,2,3]
-- out: [-2,-1,0,0,1,1,2,3,3,3]
-- out: [-2147483648,10000000000000000000,-2147483648,10000000000000000000,-2147483649,10000000000000000000,-2147483648,10000000000000000000]
-- out: ([(-3,-0.75),(-3,0.0),(100000000000000000000,0.0)],(2,0.5))
-- out: [-2,-2,-3,-2]
-- out: ([(0,0),(-4503599627370496,-52),(4503599627370496,-1126)],[(13421773,-27),(8388608,-172)])
-- out: [1.5,1.0e-323,Infinity,1.0]
-- out: (4,0.5,5.67251933470834e278,3.0e-45)
-- out: (2,53,(-1021,1024),(-125,128),True)
-- out: [0,1,2,3,4,4]
-- out: [0,1,2,3,4,4]
-- out: (3602879701896397 % 36028797018963968,(-3) % 4,100000000000000000000 % 1)
-- out: [0.3333333333333333,Infinity,1.0e-323,9.007199254740992e15,9.007199254740996e15]
-- out: [0.33333334,1.6777216e7,1.1529216e18,0.0]
-- out: [4.611686018427388e18,1.844674407370955e19,-7.178979876918526e23,Infinity]
-- out: (0.10000000149011612,0.1)
-- out: ([0.1,0.2,0.30000000000000004,0.4,0.5],[1.0,2.0,3.0],[3.0,2.5,2.0],[0.5,1.5],[1,0])
-- out: (2.5,0.5,3.0,-3,0.125,1.9487171000000012)
-- out: [7854,15708,15708,23562,0,0,31416,31416,0,0,-31416,-31416,-7854,-15708,-15708,-23562]
-- out: [4794,8776,5463,5236,10472,4636,5211,11276,4621,4812,9624,5493,16487,-6931,7071,1133,-10000,4055,6487,9741,-9328]
-- out: [4794,8776,5463,5236,10472,4636,5211,11276,4621,4812,9624,5493,16487,-6931,7071,1133,-10000,4055,6487,9741,-9328]
-- out: ([0,0,0],0)
