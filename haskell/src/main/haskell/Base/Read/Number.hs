-- | Numbers in text. Reading an 'Int' needs nothing of 'Integer', nor of floating point.
module Base.Read.Number
  ( digitValue, isNameChar, signedNumber, wholeNumber, accumulate, longDigits
  , Numeral, numeral, exactValue, floatingNumber
  ) where

import Base.Arithmetic
import Base.Floating.Layout (infinity, notANumber)
import Base.Integer (isSmall)
import Base.Integer.Big (bitLength)
import Base.Integer.Digits (digitsToInteger)
import Base.Prim
import Base.Ratio (Ratio (..), (%))
import Base.Lex (past, scanned, skipSpaces)
import Base.Read.Literal (Scanner)
import Data.Char (isAlphaNum, isDigit)

-- | At least 16 for what is no hexadecimal digit.
digitValue :: Char -> Int
digitValue c
  | isDigit c = ord c - ord '0'
  | lower >= ord 'a' = lower - ord 'a' + 10
  | otherwise = 16
  where lower = orInt (ord c) 32

isNameChar :: Char -> Bool
isNameChar c = isAlphaNum c || c == '_' || c == '\''

-- | Allows spaces, parentheses and a minus. As in GHC, a minus needs no parentheses anywhere.
signedNumber :: Num a => ReadS a -> ReadS a
signedNumber unsigned s = case skipSpaces s of
  '(' : t -> [(x, v) | (x, u) <- signedNumber unsigned t, v <- past ')' u]
  '-' : t -> [(negate x, u) | (x, u) <- unsigned (skipSpaces t)]
  t -> unsigned t

-- | The base of a number, and the text from its first digit on.
radix :: String -> (Int, String)
radix ('0' : mark : digits@(first : _))
  | (mark == 'x' || mark == 'X') && digitValue first < 16 = (16, digits)
  | (mark == 'o' || mark == 'O') && digitValue first < 8 = (8, digits)
radix s = (10, s)

startsWithDigit, startsFraction, startsExponent :: String -> Bool
startsWithDigit (c : _) = isDigit c
startsWithDigit [] = False
startsFraction ('.' : s) = startsWithDigit s
startsFraction _ = False
startsExponent (e : s) = (e == 'e' || e == 'E') && startsWithDigit (snd (exponentSign s))
startsExponent [] = False

exponentSign :: String -> (String, String)
exponentSign (c : s) | c == '-' || c == '+' = ([c], s)
exponentSign s = ("", s)

-- | Takes a reader of the digits of a base. The start of a floating number is not a whole one.
wholeNumber :: (Int -> String -> (a, String)) -> ReadS a
wholeNumber digitsOf s
  | startsWithDigit s, (base, digits) <- radix s, result@(_, rest) <- digitsOf base digits
  , base /= 10 || not (startsFraction rest || startsExponent rest) = [result]
  | otherwise = []

accumulate :: Num a => a -> Int -> String -> (a, String)
accumulate !n base s = case s of
  c : rest | digitValue c < base -> accumulate (n * fromInt base + fromInt (digitValue c)) base rest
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
    (sign, unsigned) = exponentSign (drop 1 s)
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
  | otherwise = case span isNameChar s of
      ("NaN", rest) -> [(fromDouble notANumber, rest)]
      ("Infinity", rest) -> [(fromDouble infinity, rest)]
      _ -> []

-- | Never works out a power of ten that is far out of range.
roundedValue :: Fractional a => Numeral -> a
roundedValue (Numeral digits places tens)
  | not (isSmall tens) = fromDouble infinity -- whatever its sign, as in GHC
  | digits == 0 || e < negate (toInteger (400 + bitLength digits)) = 0
  | e > 400 = fromDouble infinity
  | otherwise = fromRational (uncurry (:%) (timesTenTo e digits))
  where e = tens - toInteger places
