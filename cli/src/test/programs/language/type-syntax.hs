module Main where

import Data.List (foldl', (\\))
import Data.Char hiding (isSpace)
import Prelude

type Table k v = [(k, v)]
newtype Parser a = Parser (String -> [(a, String)])
data Rose a = Rose a [Rose a] deriving (Eq, Ord, Show)
data Never

size, depth :: Rose a
            -> Int
size (Rose _ children) = foldl' (+) 1 (map size children)
depth (Rose _ children) = 1 + maximum (0 : map depth children)

largest :: (Ord a, Num a) => Table k a -> a
largest table = go table where
  go :: Ord b => [(k, b)] -> b
  go = maximum . map snd

main :: IO ()
main = print (size tree :: Int, depth tree, largest [('a', 3 :: Int), ('b', 4)], ([1, 2] :: [Int]) \\ [1])
  where tree = Rose 'r' [Rose 's' [Rose 't' []], Rose 'u' []]

-- out: (4,3,4,[2])
