-- Results that their callers take apart at once, with collections and deep stacks between.
data Step = Stop | Yield String [Int] | Skip !Int

data Point = Point !Double String !Double

-- Each field is new, so the collector must find it in a result that is not in the heap.
{-# NOINLINE next #-}
next :: [Int] -> Step
next [] = Stop
next (n : rest)
  | n `mod` 3 == 0 = Skip n
  | even n = next rest
  | otherwise = Yield (show n) (map (+ 1) rest)

drain :: [Int] -> String
drain ns = case next ns of
  Stop -> "."
  Skip n -> '_' : show n
  Yield text rest -> text ++ ' ' : drain rest

{-# NOINLINE deal #-}
deal :: Int -> ([Int], [Int])
deal 0 = ([], [])
deal n = case deal (n - 1) of (ours, theirs) -> (n : theirs, ours)

{-# NOINLINE walk #-}
walk :: Int -> Point
walk 0 = Point 0.5 "" 2
walk n = case walk (n - 1) of Point x trail y -> Point (y + 1) (show n ++ trail) (x * 2)

{-# NOINLINE rotate #-}
rotate :: Int -> [Int]
rotate 0 = [0]
rotate n = case rotate (n - 1) of first : rest -> n + first : first : rest

-- One caller keeps this result, by way of a tail call, while another is built.
{-# NOINLINE halves #-}
halves :: Int -> (Int, Int)
halves n = (n `div` 2, n - n `div` 2)

{-# NOINLINE evenHalves #-}
evenHalves :: Int -> (Int, Int)
evenHalves n = if odd n then evenHalves (n + 1) else halves n

main :: IO ()
main = do
  mapM_ (putStrLn . drain) [[1, 4, 9, 16], [2, 5, 6, 12], [2, 4]]
  case deal 3000 of (ours, theirs) -> print (sum ours, sum theirs)
  case walk 9 of Point x trail y -> print (x, trail, y)
  case rotate 6 of first : rest -> print (first, rest)
  case evenHalves 7 of
    kept@(a, _) -> case halves (a + 11) of (c, d) -> print (kept, c, d)

-- out: 1 5 11 19 .
-- out: 5 7 .
-- out: .
-- out: (2251500,2250000)
-- out: (63.0,"987654321",46.0)
-- out: (21,[15,10,6,3,1,0])
-- out: ((4,4),7,8)
