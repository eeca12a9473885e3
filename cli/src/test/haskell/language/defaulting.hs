-- Defaulting, and the monomorphism restriction.
import Data.List (genericLength)

limit = 2 ^ 62
plus = (+)
unused = 3
ratio = 1 / 4
(low, high) = (1, 2.5)

general :: Num a => a
general = 7

twice x = x + x

main :: IO ()
main = do
  print (limit * 4 + length "", plus 1.5 2, ratio, low, high)
  print (2 ^ 64, 7 / 2, truncate 2.5, fromIntegral (length "ab") ** 0.5, toEnum 65 + 1)
  print (general :: Int, general :: Double, twice 1, twice 1.5, genericLength "abc")
  let n = 3
      m = 4
  print (n, m)
  print (n / 2)
  print (read "12" + 1, show (minimum [1, 2]), round (sqrt 17), 1 == 1, realToFrac 1)
  let size :: Num b => [a] -> b
      size = fromIntegral . length
      showAll xs = map show xs
  print (size "a" :: Float, size "ab", showAll [1], showAll "a")

-- out: (0,3.5,0.25,1,2.5)
-- out: (18446744073709551616,3.5,2,1.4142135623730951,66)
-- out: (7,7.0,2,3.0,3)
-- out: (3.0,4)
-- out: 1.5
-- out: (13,"1",4,True,1.0)
-- out: (1.0,2,["1"],["'a'"])
