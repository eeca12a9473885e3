-- | Numbers in text. Reading an 'Int' needs nothing of 'Integer', nor of floating point.
module Base.Read.Number
  ( digitValue, signedNumber, wholeNumber, accumulate, longDigits
  , Numeral, numeral, radix, exponentPart, exactValue, floatingNumber
  ) where

import Base.Arithmetic
import Base.Floating.Layout (infinity, notANumber)
import Base.Integer (isSmall)
import Base.Integer.Big (bitLength)
import Base.Integer.Digits (digitsToInteger)
import Base.Prim
import Base.Ratio (Ratio (..), (%))
import Base.Lex (scanned, skipSpaces)
import Base.Read.Literal (Scanner)
import Data.Char (isAscii, isDigit, isSpace)

-- | Letters count from 10 to 35, and anything else gives more.
digitValue :: Char -> Int
digitValue c
  | isDigit c = ord c - ord '0'
  | lower >= ord 'a' = lower - ord 'a' + 10
  | otherwise = 36
  where lower = orInt (ord c) 32

-- | Allows spaces, parentheses and a minus. As in GHC, a minus needs no parentheses anywhere.
signedNumber :: Num a => ReadS a -> ReadS a
signedNumber unsigned = opened 0
  where
    opened !depth s = case skipSpaces s of
      '(' : t -> opened (depth + 1) t
      '-' : t -> number depth True (skipSpaces t)
      t -> number depth False t
    number depth negative s = case unsigned s of
      (x, t) : _ -> closed depth (if negative then negate x else x) t
      [] -> []
    closed depth !x s
      | depth == (0 :: Int) = [(x, s)]
      | ')' : t <- skipSpaces s = closed (depth - 1) x t
      | otherwise = []

-- | The base of a number, and the text from its first digit on.
radix :: String -> (Int, String)
radix ('0' : mark : digits@(first : _)) | digitValue first < base = (base, digits)
  where
    base = case unsafeChr (orInt (ord mark) 32) of
      'x' -> 16
      'o' -> 8
      _ -> 0
radix s = (10, s)

{-# NOINLINE startsWithDigit #-}
startsWithDigit :: String -> Bool
startsWithDigit (c : _) = isDigit c
startsWithDigit [] = False

startsFraction, startsExponent :: String -> Bool
startsFraction ('.' : s) = startsWithDigit s
startsFraction _ = False
startsExponent (e : s@(c : t)) | e == 'e' || e == 'E' = startsWithDigit (if isSign c then t else s)
startsExponent _ = False

isSign :: Char -> Bool
isSign c = c == '-' || c == '+'

-- | Takes a reader of the digits of a base. The start of a floating number is not a whole one.
wholeNumber :: (Int -> String -> (a, String)) -> ReadS a
wholeNumber digitsOf s
  | startsWithDigit s, (base, digits) <- radix s, result@(_, rest) <- digitsOf base digits
  , base /= 10 || not (startsFraction rest || startsExponent rest) = [result]
  | otherwise = []

accumulate :: Num a => a -> Int -> String -> (a, String)
accumulate !n base s = case s of
  c : rest | let d = digitValue c, d < base -> accumulate (n * fromInt base + fromInt d) base rest
  _ -> (n, s)

longDigits :: Int -> String -> (Integer, String)
longDigits base s = case spanDigits base s of (digits, rest) -> (digitsToInteger base digits, rest)

spanDigits :: Int -> String -> (String, String)
spanDigits base = span (\c -> digitValue c < base)

-- | All the digits as one number, how many are behind the point, and the exponent.
data Numeral = Numeral Integer Int Integer

numeral :: Scanner Numeral
numeral s
  | not (startsWithDigit s) = Nothing
  | base /= 10 = Just (Numeral (digitsToInteger base whole) 0 0, 2 + length whole)
  | otherwise = Just (Numeral digits places tens, length whole + signum places + places + taken)
  where
    (base, body) = radix s
    (whole, afterWhole) = spanDigits base body
    (decimals, afterDecimals)
      | startsFraction afterWhole = spanDigits 10 (drop 1 afterWhole)
      | otherwise = ("", afterWhole)
    digits = digitsToInteger 10 (whole ++ decimals)
    places = length decimals
    (tens, taken) = exponentPart afterDecimals

exponentPart :: String -> (Integer, Int)
exponentPart s
  | startsExponent s = (if sign == "-" then negate size else size, 1 + length sign + length digits)
  | otherwise = (0, 0)
  where
    (sign, unsigned) = span isSign (drop 1 s)
    digits = takeWhile isDigit unsigned
    size = digitsToInteger 10 digits

exactValue :: Numeral -> Rational
exactValue (Numeral digits places tens) = uncurry (%) (timesTenTo (tens - toInteger places) digits)

timesTenTo :: Integer -> Integer -> (Integer, Integer)
timesTenTo e n = if e >= 0 then (n * 10 ^ e, 1) else (n, 10 ^ negate e)

-- | For 'Double' and 'Float', whose 'fromRational' needs no lowest terms.
floatingNumber :: Fractional a => ReadS a
floatingNumber s
  | startsWithDigit s = [(roundedValue n, rest) | (n, rest) <- scanned numeral s]
  | otherwise = case span inName s of
      ("NaN", rest) -> [(fromDouble notANumber, rest)]
      ("Infinity", rest) -> [(fromDouble infinity, rest)]
      _ -> []
  where
    -- Any wide character but a space counts as a letter, which spares the tables of Unicode.
    inName c
      | isAscii c = digitValue c < 36 || c == '_' || c == '\''
      | otherwise = not (isSpace c)

-- | Never works out a power of ten that is far out of range.
roundedValue :: Fractional a => Numeral -> a
roundedValue (Numeral digits places tens)
  | not (isSmall tens) = fromDouble infinity -- whatever its sign, as in GHC
  | digits == 0 || e < negate (toInteger (400 + bitLength digits)) = 0
  | e > 400 = fromDouble infinity
  | otherwise = fromRational (uncurry (:%) (timesTenTo e digits))
  where e = tens - toInteger places
