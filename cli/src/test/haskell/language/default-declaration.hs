{-# LANGUAGE NoMonomorphismRestriction #-}
-- A module's own defaults, and constants that stay overloaded.
default (Int, Float)

number = 3
display = show
(one, two) = (1, 2)

main :: IO ()
main = do
  print (2 ^ 64, 1 / 3, number :: Double, number :: Integer, number)
  putStrLn (display 'a' ++ display True)
  let add = (+)
  print (add 1 2 :: Int, add 1 2 :: Double)

-- out: (0,0.33333334,3.0,3,3)
-- out: 'a'True
-- out: (3,3.0)
