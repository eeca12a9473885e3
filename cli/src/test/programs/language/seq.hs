{-# LANGUAGE BangPatterns #-}
loop :: Int -> Int
loop n = loop n

main = print
  [ Just undefined `seq` 1, (undefined, undefined) `seq` 2, (\x -> loop x) `seq` 3, (+) (loop 0) `seq` 4
  , const 5 $! (undefined : undefined), foldr seq 6 [[loop 0]], let !_ = Just (loop 0) in 7 ]

-- out: [1,2,3,4,5,6,7]
