{-# LANGUAGE BangPatterns #-}
-- Functions that return now to themselves, and now to other code. Showing a Double makes it large.
import Control.Exception

data Tree = Leaf | Node Tree Int Tree

fib :: Double -> Double
fib n = if n < 2 then 1 else fib (n - 1) + fib (n - 2) / 2

grow :: Int -> Tree
grow 0 = Leaf
grow n = Node (grow (n - 1)) n (grow (n `div` 2))

-- Its result is not in the heap, and it enters thunks between its own frames.
extremes :: Tree -> (Int, Int)
extremes Leaf = (0, 0)
extremes (Node l n r) = case extremes l of
  (a, b) -> case extremes r of
    (c, d) -> let !total = a + n + c; !depth = 1 + max b d in (total, depth)

-- Deep enough for the bottom of the stack to settle.
descend :: Int -> [Int] -> Int
descend 0 xs = 100 `div` length xs
descend n xs = let !below = descend (n - 1) (take 2 (n : xs)) in below + head xs

main :: IO ()
main = do
  print (fib 12, map fib [0, 3])
  print (case extremes (grow 12) of (total, depth) -> total * 100 + depth)
  try (evaluate (descend 9 [])) >>= putStrLn . either (\(ErrorCall _) -> "empty") show
  print (descend 600 [1])

-- out: (33.296875,[1.0,2.0])
-- out: 22512
-- out: empty
-- out: 180350
