-- Conway's Game of Life on a torus: the first generations of a glider, side by side.
import Data.List (intercalate, transpose)

type Grid = [[Int]]

-- Adds to each element its two neighbours, wrapping round at the ends.
blur :: [Int] -> [Int]
blur xs = zipWith3 (\a b c -> a + b + c) (last xs : xs) xs (tail xs ++ xs)

step :: Grid -> Grid
step grid = zipWith (zipWith fate) grid (transpose (map blur (transpose (map blur grid))))
  where fate alive block = fromEnum (block == 3 || block == 4 && alive == 1)

glider :: Grid
glider = map (map (fromEnum . (== '#'))) [".#...", "..#..", "###..", ".....", "....."]

main :: IO ()
main = putStr (unlines (map (intercalate "   ") (transpose pictures)))
  where pictures = [map (map (".#" !!)) grid | grid <- take 5 (iterate step glider)]

-- out: .#...   .....   .....   .....   .....
-- out: ..#..   #.#..   ..#..   .#...   ..#..
-- out: ###..   .##..   #.#..   ..##.   ...#.
-- out: .....   .#...   .##..   .##..   .###.
-- out: .....   .....   .....   .....   .....
