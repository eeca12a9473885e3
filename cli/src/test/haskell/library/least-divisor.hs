-- The least number of a type has no absolute value, but it has a positive divisor in common.
import Data.Int

main :: IO ()
main = print (gcd 360 (minBound :: Int), gcd (minBound :: Int) 6, gcd 24 (minBound :: Int8))

-- not Haskell: the sign of GHC's result depends on the type, and on whether it optimises
-- out: (8,2,8)
