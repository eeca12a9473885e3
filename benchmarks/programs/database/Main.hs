-- A relational database: a lexer, parser, checker, planner and executor of SQL, over tables with
-- indexes and transactions. Exercises a whole program of many modules, whose time is spread over
-- many functions.
--
-- Argument: the number of rounds. Each runs the script on standard input, with its own number in
-- place of every '$'. The output of the last is printed, and a checksum of the others.
module Main (main) where

import Connection (runScript)
import Data.Char (ord)
import Data.List (foldl')
import System.Environment (getArgs)

output :: String -> Int -> String
output script number = unlines (runScript (concatMap fill script))
  where
    fill '$' = show number
    fill c = [c]

checksum :: String -> Int
checksum = foldl' (\total c -> (total * 31 + ord c) `mod` 1000000007) 0

main :: IO ()
main = do
  [rounds] <- map read <$> getArgs
  script <- getContents
  putStr (output script rounds)
  print (checksum (concatMap (output script) [1 .. rounds - 1]))
