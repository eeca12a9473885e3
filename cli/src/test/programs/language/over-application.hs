pick :: Int -> Int -> Int -> Int
pick n | n > 0 = \a -> \b -> a - b
       | n == 0 = const
       | otherwise = let scale = n * n in \a -> (* (a + scale))

seven a b c d e f g = ((((((a * 2 + b) * 2 + c) * 2 + d) * 2 + e) * 2 + f) * 2 + g)

main = print
  ( [pick n 5 3 | n <- [1, 0, -2]]
  , id id id succ 1
  , [h 6 7 | f <- map seven [1, 2], g <- [f 2 3], h <- map (g 4) [5]]
  , foldr (.) id (map (+) [1 .. 10]) 0
  , fst (seven 1 1 1, 0) 1 1 1 1 )

-- out: ([2,5,27],2,[247,311],55,127)
