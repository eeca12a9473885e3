-- Reads a ledger of dated payments and reports balances, totals by month and the busiest weekday.
module Main where

import Data.Char (isDigit, isSpace, toLower, toUpper)
import Data.List

type Cents = Int
type Date = (Int, Int, Int)

data Entry = Entry Date String Cents

dateOf :: Entry -> Date
dateOf (Entry d _ _) = d

accountOf :: Entry -> String
accountOf (Entry _ a _) = a

amountOf :: Entry -> Cents
amountOf (Entry _ _ c) = c

-- Reading

splitOn :: Char -> String -> [String]
splitOn sep s = case break (== sep) s of
  (field, []) -> [field]
  (field, _ : rest) -> field : splitOn sep rest

trim :: String -> String
trim = dropWhileEnd isSpace . dropWhile isSpace

number :: String -> Maybe Int
number s
  | not (null s) && all isDigit s = Just (read s)
  | otherwise = Nothing

parseDate :: String -> Maybe Date
parseDate s = case map number (splitOn '-' s) of
  [Just y, Just m, Just d] | m `elem` [1 .. 12], d >= 1, d <= daysIn y m -> Just (y, m, d)
  _ -> Nothing

parseAmount :: String -> Maybe Cents
parseAmount ('-' : s) = negate <$> parseAmount s
parseAmount s = case splitOn '.' s of
  [whole] -> (* 100) <$> number whole
  [whole, part@[_, _]] -> (\w p -> w * 100 + p) <$> number whole <*> number part
  _ -> Nothing

parseEntry :: Int -> String -> Either String Entry
parseEntry n line = case map trim (splitOn ',' line) of
  [date, account, amount] ->
    Entry <$> need "date" (parseDate date) <*> Right (map toLower account) <*> need "amount" (parseAmount amount)
  _ -> complain "number of fields"
  where
    need what = maybe (complain what) Right
    complain what = Left ("line " ++ show n ++ ": bad " ++ what)

-- The calendar

isLeap :: Int -> Bool
isLeap y = y `mod` 4 == 0 && (y `mod` 100 /= 0 || y `mod` 400 == 0)

daysIn :: Int -> Int -> Int
daysIn y 2 = 28 + fromEnum (isLeap y)
daysIn _ m = if m `elem` [4, 6, 9, 11] then 30 else 31

dayNumber :: Date -> Int
dayNumber (y, m, d) = 365 * p + p `div` 4 - p `div` 100 + p `div` 400 + sum (map (daysIn y) [1 .. m - 1]) + d
  where p = y - 1

weekday :: Int -> String
weekday n = words "Sunday Monday Tuesday Wednesday Thursday Friday Saturday" !! n

-- Reporting

money :: Cents -> String
money c = ['-' | c < 0] ++ show whole ++ "." ++ tail (show (100 + part))
  where (whole, part) = abs c `quotRem` 100

columns :: [[String]] -> [String]
columns rows = map (intercalate "  " . zipWith3 id (padRight : repeat padLeft) widths) rows
  where
    widths = map (maximum . map length) (transpose rows)
    padRight w s = take w (s ++ repeat ' ')
    padLeft w = reverse . padRight w . reverse

alphabetical :: String -> String -> Ordering
alphabetical (x : xs) (y : ys) = if x == y then alphabetical xs ys else compare x y
alphabetical xs ys = compare (length xs) (length ys)

balances :: [Entry] -> [[String]]
balances entries = [[capitalise name, money total] | (name, total) <- sortOn (negate . snd) totals]
  where
    totals = [(accountOf (head g), sum (map amountOf g)) | g <- groupBy same (sortBy order entries)]
    order a b = alphabetical (accountOf a) (accountOf b)
    same a b = case order a b of { EQ -> True; _ -> False }
    capitalise s = map toUpper (take 1 s) ++ drop 1 s

months :: [Entry] -> [[String]]
months entries = snd (mapAccumL row 0 (groupBy (\a b -> month a == month b) (sortOn (dayNumber . dateOf) entries)))
  where
    month (Entry (y, m, _) _ _) = y * 100 + m
    row before g = (after, [show (month (head g)), money change, money after])
      where change = sum (map amountOf g)
            after = before + change

busiest :: [Entry] -> String
busiest = weekday . head . last . sortOn length . group . sort . map ((`mod` 7) . dayNumber . dateOf)

report :: String -> [String]
report text = problems ++ columns (balances entries) ++ columns (months entries) ++ ["Busiest: " ++ busiest entries]
  where
    parsed = zipWith parseEntry [1 ..] (lines text)
    problems = [problem | Left problem <- parsed]
    entries = [entry | Right entry <- parsed]

main :: IO ()
main = interact (unlines . report)

-- input: 2024-01-05, Salary, 2500
-- input: 2024-01-06, rent, -900.00
-- input: 2024-02-29, food, -42.07
-- input: 2023-02-29, food, -1.00
-- input: 2024-02-02, salary , 2500
-- input: 2024-01-19, Food, -103.50
-- input: 2024-03-01, food, 3.5
-- out: line 4: bad date
-- out: line 7: bad amount
-- out: Salary  5000.00
-- out: Food    -145.57
-- out: Rent    -900.00
-- out: 202401  1496.50  1496.50
-- out: 202402  2457.93  3954.43
-- out: Busiest: Friday
