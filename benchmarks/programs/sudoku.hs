-- Search: fills in a sparse Sudoku grid by pruning each cell's choices, and guessing where it must.

import Data.Char (digitToInt)
import Data.List (foldl', transpose, (\\))

size :: Int
size = 1600 -- board: 3

type Grid a = [[a]]

puzzle :: Grid Int
puzzle =
  map (map digitToInt)
    [ "003000600", "900300001", "001000400"
    , "008100000", "700000008", "000008200"
    , "002000500", "800003009", "000010000" ]

chunks :: Int -> [a] -> [[a]]
chunks _ [] = []
chunks n xs = take n xs : chunks n (drop n xs)

rows, columns, boxes :: Grid a -> Grid a
rows = id
columns = transpose
boxes = map concat . concatMap transpose . chunks 3 . map (chunks 3)

choices :: Grid Int -> Grid [Int]
choices = map (map (\d -> if d == 0 then [1 .. 9] else [d]))

single :: [a] -> Bool
single [_] = True
single _ = False

prune :: Grid [Int] -> Grid [Int]
prune = pruneBy boxes . pruneBy columns . pruneBy rows
  where
    pruneBy view = view . map reduce . view
    reduce cells = [if single c then c else c \\ fixed | c <- cells]
      where fixed = concat (filter single cells)

distinct :: [Int] -> Bool
distinct [] = True
distinct (x : xs) = x `notElem` xs && distinct xs

blocked :: Grid [Int] -> Bool
blocked grid = any (any null) grid || not (all consistent [rows grid, columns grid, boxes grid])
  where consistent = all (distinct . concat . filter single)

-- Splits the grid on a cell with the fewest choices.
expand :: Grid [Int] -> [Grid [Int]]
expand grid = [above ++ [left ++ [d] : right] ++ below | d <- cell]
  where
    (above, row : below) = break (any best) grid
    (left, cell : right) = break best row
    best c = length c == fewest
    fewest = minimum (filter (> 1) (map length (concat grid)))

search :: Grid [Int] -> [Grid Int]
search grid
  | blocked pruned = []
  | all (all single) pruned = [map (map head) pruned]
  | otherwise = concatMap search (expand pruned)
  where pruned = prune grid

checksum :: Grid Int -> Int
checksum = foldl' (\hash d -> (hash * 31 + d) `mod` 10007) 0 . concat

main :: IO ()
main = print (sum (map checksum (take size (search (choices puzzle)))))
