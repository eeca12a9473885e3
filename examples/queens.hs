-- Eight queens, none attacking another. The search is a list of successes.

-- The ways to fill so many rows, each given as the queens' columns, latest row first.
placements :: Int -> [[Int]]
placements 0 = [[]]
placements rows = [q : qs | qs <- placements (rows - 1), q <- [1 .. 8], safe q qs]

safe :: Int -> [Int] -> Bool
safe q qs = and [q /= c && abs (q - c) /= distance | (distance, c) <- zip [1 ..] qs]

draw :: [Int] -> [String]
draw qs = [unwords [if c == q then "Q" else "." | c <- [1 .. 8]] | q <- qs]

main :: IO ()
main = putStr (unlines (draw (head solutions) ++ [show (length solutions) ++ " solutions"]))
  where solutions = placements 8

-- out: . . . Q . . . .
-- out: . Q . . . . . .
-- out: . . . . . . Q .
-- out: . . Q . . . . .
-- out: . . . . . Q . .
-- out: . . . . . . . Q
-- out: . . . . Q . . .
-- out: Q . . . . . . .
-- out: 92 solutions
