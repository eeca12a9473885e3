-- Floating point in loops, in data and in closures.
import Data.List (foldl')

data Body = Body {position, speed :: !Double, mass :: Double, charge :: !Float} deriving (Eq, Show)

advance :: Double -> Body -> Body
advance dt b = b {position = position b + dt * v, speed = v, charge = charge b * 0.999}
  where v = speed b - dt * position b / mass b

integrate :: (Double -> Double) -> Double -> Double -> Int -> Double
integrate f from to n = go 0 0
  where
    h = (to - from) / fromIntegral n
    go !i !total
      | i == n = total * h
      | otherwise = go (i + 1) (total + f (from + (fromIntegral i + 0.5) * h))

newton :: (Ord a, Fractional a) => a -> a
newton x = until (\g -> abs (g * g - x) < 1e-5) (\g -> (g + x / g) / 2) x

main :: IO ()
main = do
  print (iterate (advance 0.01) (Body 1 0 2 1) !! 2000)
  print (integrate (\x -> 4 / (1 + x * x)) 0 1 2000, newton 2 :: Double, newton 2 :: Float)
  let harmonic = scanl1 (+) (map recip [1 .. 3000]) :: [Double]
  print (last harmonic, foldl' max 0 harmonic, sum (map ($ 2) (map (*) harmonic)))
  let nan = 0 / 0 :: Double
  print (nan == nan, nan /= nan, nan < 1, nan >= 1, not (nan > 1), compare nan 1, [nan] == [nan])
  print (1 / 0 :: Double, 1 / negate 0 :: Double, 0 == negate (0 :: Double), nan * 0, nan - nan)
  print (0.1 + 0.2 :: Double, 0.1 + 0.2 :: Float, (1e16 + 1) - 1e16 :: Double)
  print (negate 0 + 0 :: Double)
  print (map round [0.5, 1.5, -2.5 :: Double] :: [Int], floor (-1e18 :: Double) :: Int)
  print (realToFrac (0.1 :: Float) :: Double, fromIntegral (maxBound :: Int) :: Double)

-- flags: --word-size 64
-- out: Body {position = -8.533636556669187e-3, speed = -0.7071023683291257, mass = 2.0, charge = 0.13520347}
-- out: (3.14159267442312,1.4142156862745097,1.4142157)
-- out: (8.583749889959169,8.583749889959169,45519.66683953504)
-- out: (False,True,False,False,True,GT,False)
-- out: (Infinity,-Infinity,True,NaN,NaN)
-- out: (0.30000000000000004,0.3,0.0)
-- out: 0.0
-- out: ([0,2,-2],-1000000000000000000)
-- out: (0.10000000149011612,9.223372036854776e18)
