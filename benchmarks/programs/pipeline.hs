-- List pipelines: statistics over a stream of readings, with the prelude's list functions.

import Data.List (foldl', group, tails)

size :: Int
size = 1500 -- board: 5

readings :: Int -> [Int]
readings seed = take 2000 (map (`mod` 100) (iterate (\x -> (x * 75 + 74) `mod` 65537) seed))

sumOfOddSquares :: [Int] -> Int
sumOfOddSquares = sum . map (\x -> x * x) . filter odd

rises :: [Int] -> Int
rises xs = length (filter (> 0) (zipWith (-) (tail xs) xs))

bestWindow :: Int -> [Int] -> Int
bestWindow width = maximum . map (sum . take width) . tails

longestRun :: [Int] -> Int
longestRun = maximum . map length . group . map (`div` 50)

digitSum :: [Int] -> Int
digitSum = sum . concatMap (map (`mod` 10) . takeWhile (> 0) . iterate (`div` 10))

deepestDip :: [Int] -> Int
deepestDip = minimum . scanl (+) 0 . map (subtract 50)

summary :: [Int] -> [Int]
summary xs = map ($ xs) [sumOfOddSquares, rises, bestWindow 5, longestRun, digitSum, deepestDip]

main :: IO ()
main = print (foldl' mix 0 (concatMap (summary . readings) [1 .. size]))
  where
    mix :: Int -> Int -> Int
    mix hash x = (hash * 31 + x) `mod` 1000003
