{-# LANGUAGE BangPatterns #-}

-- Fusion gives part of a function a definition of its own. The two must not share a parameter,
-- or the constant that one is always given takes its place in the other.
place :: Int -> [Int] -> [Int]
place x = go
  where
    go [] = [x]
    go (y : ys)
      | x <= y = x : y : ys
      | otherwise = y : go ys

{-# NOINLINE hidden #-}
hidden :: a -> a
hidden x = x

halve :: Int -> Word
halve n = if even n then 0 else halve (n `quot` 4)

main :: IO ()
main = print . product $ case [0 | _ <- place 0 [1]] of
  [_] -> []
  _ : _ : _ -> let !n = hidden 16 in hidden [halve 0, halve n]
  others -> scanr ((\_ x -> x + 0) . const False) 0 others

-- out: 0
