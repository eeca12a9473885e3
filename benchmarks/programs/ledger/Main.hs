-- Reads a shop's sales from standard input, and projects them over many years: each year's ledger
-- is written out as text, and read back to make the next. Exercises text: lines, words, read, show,
-- printf, Data.Char and concatenation. Most of the text goes into a checksum, and the last year
-- into a report.
--
-- Argument: the number of years.
module Main (main) where

import Control.Monad (forM_)
import Data.Char (isAlpha, isDigit, isSpace, isUpper, ord, toLower, toUpper)
import Data.List (dropWhileEnd, foldl', intercalate, isPrefixOf, sortOn)
import qualified Data.Map.Strict as Map
import Data.Ord (Down (..))
import Numeric (showFFloat, showHex)
import System.Environment (getArgs)
import System.Exit (die)
import Text.Printf (printf)
import Text.Read (readMaybe)

data Date = Date {year :: Int, month :: Int, day :: Int}

data Sale = Sale
  { date :: Date,
    customer :: String,
    item :: String,
    quantity :: Int,
    price :: Double,
    remark :: [String]
  }

splitOn :: Char -> String -> [String]
splitOn separator text = case break (== separator) text of
  (field, _ : rest) -> field : splitOn separator rest
  (field, []) -> [field]

trim :: String -> String
trim = dropWhileEnd isSpace . dropWhile isSpace

capitalise :: String -> String
capitalise = unwords . map word . words
  where
    word w = map toUpper (take 1 w) ++ map toLower (drop 1 w)

parseDate :: String -> Maybe Date
parseDate text = case splitOn '-' text of
  parts@[y, m, d] | all (all isDigit) parts -> Just (Date (read y) (read m) (read d))
  _ -> Nothing

parseSale :: String -> Maybe Sale
parseSale line = case map trim (splitOn '|' line) of
  [when, who, what, count, cost, note] ->
    Sale <$> parseDate when <*> pure (capitalise who) <*> pure (map toLower what)
      <*> readMaybe count
      <*> readMaybe cost
      <*> pure (words note)
  _ -> Nothing

parseLedger :: String -> Either String [Sale]
parseLedger text = mapM parse (filter (not . ignored) (lines text))
  where
    ignored line = all isSpace line || "#" `isPrefixOf` line
    parse line = maybe (Left ("not a sale: " ++ line)) Right (parseSale line)

showDate :: Date -> String
showDate d = printf "%04d-%02d-%02d" (year d) (month d) (day d)

ledgerLine :: Sale -> String
ledgerLine sale =
  printf
    "%s | %-20s | %-14s | %3d | %8.2f | %s"
    (showDate (date sale))
    (map toUpper (customer sale))
    (item sale)
    (quantity sale)
    (price sale)
    (unwords (remark sale))

nextYear :: Sale -> Sale
nextYear sale =
  sale
    { date = (date sale) {year = year (date sale) + 1},
      quantity = 1 + (quantity sale * 7 + year (date sale)) `mod` 40,
      price = price sale * 1.03,
      remark = drop 1 (remark sale) ++ take 1 (remark sale)
    }

cents :: Sale -> Int
cents sale = quantity sale * round (100 * price sale)

money :: Int -> String
money amount = reverse (intercalate "," (threes (reverse (show whole)))) ++ printf ".%02d" part
  where
    (whole, part) = amount `divMod` 100
    threes [] = []
    threes text = let (front, rest) = splitAt 3 text in front : threes rest

json :: Sale -> String
json sale = "{" ++ intercalate ", " [show key ++ ": " ++ value | (key, value) <- fields] ++ "}"
  where
    fields =
      [ ("date", show [year (date sale), month (date sale), day (date sale)]),
        ("customer", show (customer sale)),
        ("item", show (item sale)),
        ("price", showFFloat (Just 2) (price sale) ""),
        ("cents", show (cents sale)),
        ("remark", show (remark sale))
      ]

-- Fills lines of at most the given width.
wrap :: Int -> [String] -> [String]
wrap _ [] = []
wrap width (first : others) = go first others
  where
    go line (w : ws) | length line + length w < width = go (line ++ " " ++ w) ws
    go line ws = line : wrap width ws

receipt :: Sale -> String
receipt sale = unlines (heading : map ("  " ++) (wrap 36 (words body ++ remark sale)))
  where
    heading = "Receipt " ++ filter isUpper (customer sale) ++ "-" ++ showHex (cents sale) ""
    body =
      concat
        [ "Dear ",
          customer sale,
          ", thank you for paying ",
          money (cents sale),
          " for ",
          show (quantity sale),
          " of our ",
          capitalise (item sale),
          ". You wrote:"
        ]

checksum :: Int -> String -> Int
checksum = foldl' (\total c -> (total * 31 + ord c) `mod` 1000000007)

project :: Int -> Int -> String -> IO [Sale]
project years total text = do
  sales <- either die return (parseLedger text)
  let total' = checksum total (text ++ concatMap json sales ++ concatMap receipt sales)
  printf "%d: takings %14s, checksum %08x\n" (year (date (head sales))) (takings sales) total'
  if years <= 1
    then return sales
    else project (years - 1) total' (unlines (map (ledgerLine . nextYear) sales))
  where
    takings = money . sum . map cents

ranking :: String -> (Int -> String) -> [(String, Int)] -> IO ()
ranking title format entries = do
  putStr (unlines ["", title, '-' <$ title])
  forM_ (take 20 (sortOn (Down . snd) (Map.toList totals))) $ \(key, n) -> do
    let share = 100 * fromIntegral n / fromIntegral (sum totals) :: Double
    printf "%-22s %14s %5.1f%% %s\n" key (format n) share (replicate (ceiling share) '*')
  where
    totals = Map.fromListWith (+) entries

main :: IO ()
main = do
  [years] <- map read <$> getArgs
  sales <- getContents >>= project years 0
  ranking "Customers" money [(customer sale, cents sale) | sale <- sales]
  ranking "Items" money [(item sale, cents sale) | sale <- sales]
  ranking "Months" money [(take 7 (showDate (date sale)), cents sale) | sale <- sales]
  ranking "Words" show [(map toLower (filter isAlpha w), 1) | sale <- sales, w <- remark sale]
  putStrLn ""
  mapM_ (putStr . receipt) (take 40 sales)
