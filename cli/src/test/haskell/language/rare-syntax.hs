{-# LANGUAGE BlockArguments, MultiWayIf, OverloadedStrings #-}
-- What the extensions allow, and few programs write.
infixl 4 +++

x : _ +++ y : _ = [x, y]

sign :: Int -> Int
sign n = if { | n < 0 -> -1 | n > 0 -> 1 | otherwise -> 0 }

half :: Int -> Int
half n = case n of
  _ | m <- n `div` 2 :: Int, m > 0 -> m
    | otherwise -> 0

{- {-# NOINLINE inComment #-} -}
main :: IO ()
main = do
  print "a string is a default"
  print (-0x0 :: Double)
  print (sign 5, half 9, [1] +++ [2], const do { 'a' } 'b')
  print (fmap @((->) Int) negate abs 3, show @(Maybe _) (Just 'c'), local)
  where
    {-# NOINLINE local #-}
    local = "{-# NOINLINE inString #-}"

-- out: "a string is a default"
-- out: -0.0
-- out: (1,4,[1,2],'a')
-- out: (-3,"Just 'c'","{-# NOINLINE inString #-}")
