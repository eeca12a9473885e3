-- Dynamic programming on lists: edit distance and longest common subsequence, a row at a time.

import Data.Char (chr, ord)
import Data.List (foldl')

size :: Int
size = 40 -- board: 2

editDistance :: String -> String -> Int
editDistance source target = last (foldl' nextRow [0 .. length source] target)
  where
    nextRow row@(first : rest) c = scanl cell (first + 1) (zip3 source row rest)
      where
        cell left (s, diagonal, above) =
          minimum [left + 1, above + 1, diagonal + (if s == c then 0 else 1)]

commonLength :: String -> String -> Int
commonLength xs ys = head (foldr nextRow (replicate (length ys + 1) 0) xs)
  where
    nextRow x = go ys
      where
        go [] _ = [0]
        go (y : ys') (below : belows)
          | x == y = head belows + 1 : right
          | otherwise = max below (head right) : right
          where right = go ys' belows

word :: Int -> String
word = take 80 . map letter . tail . iterate (\x -> (x * 75 + 74) `mod` 65537)
  where letter x = chr (ord 'a' + x `mod` 4)

main :: IO ()
main = print (total editDistance, total commonLength)
  where
    total :: (String -> String -> Int) -> Int
    total measure = sum [measure (word a) (word b) | a <- [1 .. size], b <- [a .. size]]
