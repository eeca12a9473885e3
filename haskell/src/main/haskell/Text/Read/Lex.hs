-- | Haskell's lexemes as values. "Base.Lex" finds where one ends, and this says what it is.
module Text.Read.Lex
  ( Lexeme (..), Number, numberToInteger, numberToFixed, numberToRational, numberToRangedRational
  , lex, expect, hsLex, lexChar, readIntP, readOctP, readDecP, readHexP, isSymbolChar
  ) where

import Base.Integer.Digits (digitsToInteger)
import Base.Lex (isSymbolChar)
import qualified Base.Lex as Base
import Base.Read.Literal (character)
import Base.Read.Number (digitValue, exponentPart, radix)
import Base.Read.Process (skip)
import Control.Monad (guard)
import Data.Char (intToDigit, isAlpha, isDigit)
import Data.List (foldl', genericTake, stripPrefix)
import Data.Maybe (fromMaybe)
import Prelude hiding (lex)
import Text.ParserCombinators.ReadP
import Text.ParserCombinators.ReadPrec (lift)
import Text.Read (Read (..))

data Lexeme
  = Char Char
  | String String
  | Punc String
  | Ident String
  | Symbol String
  | Number Number
  | EOF
  deriving (Eq, Show)

instance Read Lexeme where
  readPrec = lift lex

lex :: ReadP Lexeme
lex = classify <$> hsLex

expect :: Lexeme -> ReadP ()
expect wanted = lex >>= guard . (== wanted)

hsLex :: ReadP String
hsLex = skipSpaces >> look >>= \text -> choice [it <$ skip (length it) | (it, _) <- Base.lex text]

classify :: String -> Lexeme
classify [] = EOF
classify text@(c : _)
  | c == '\'' = Char (read text)
  | c == '"' = String (read text)
  | isDigit c = Number (number text)
  | isAlpha c || c == '_' = Ident text
  | isSymbolChar c && text `notElem` words ".. :: = \\ | <- -> @ ~ =>" = Symbol text
  | otherwise = Punc text

lexChar :: ReadP Char
lexChar = look >>= maybe pfail (\(c, size) -> c <$ skip size <* skipEmptyEscapes) . character
  where skipEmptyEscapes = (string "\\&" >> skipEmptyEscapes) <++ return ()

-- Numbers

-- | A base and digits, or else the digits before and after the point, and the exponent.
data Number = MkNumber Int [Int] | MkDecimal [Int] (Maybe [Int]) (Maybe Integer)
  deriving (Eq, Show)

number :: String -> Number
number text
  | base /= 10 = MkNumber base (map digitValue body)
  | otherwise = MkDecimal (map digitValue whole) (map digitValue <$> stripPrefix "." fraction) tens
  where
    (base, body) = radix text
    (mantissa, suffix) = break (`elem` "eE") text
    (whole, fraction) = span isDigit mantissa
    tens = fst (exponentPart suffix) <$ guard (not (null suffix))

valueOf :: Int -> [Int] -> Integer
valueOf base digits = digitsToInteger base (map intToDigit digits)

numberToInteger :: Number -> Maybe Integer
numberToInteger (MkNumber base digits) = Just (valueOf base digits)
numberToInteger (MkDecimal whole Nothing Nothing) = Just (valueOf 10 whole)
numberToInteger _ = Nothing

-- | The whole part, and so many decimals.
numberToFixed :: Integer -> Number -> Maybe (Integer, Integer)
numberToFixed places (MkDecimal whole (Just fraction) Nothing) =
  Just (valueOf 10 whole, valueOf 10 (genericTake places (fraction ++ repeat 0)))
numberToFixed _ other = (, 0) <$> numberToInteger other

numberToRational :: Number -> Rational
numberToRational (MkNumber base digits) = fromInteger (valueOf base digits)
numberToRational (MkDecimal whole fraction tens) =
  fromInteger (valueOf 10 (whole ++ decimals)) * 10 ^^ (sum tens - toInteger (length decimals))
  where decimals = fromMaybe [] fraction

-- | Never works out a number whose exponent is well outside the range: one above it is 'Nothing',
-- and one below it is zero.
numberToRangedRational :: (Int, Int) -> Number -> Maybe Rational
numberToRangedRational (low, high) n@(MkDecimal whole fraction (Just tens))
  | tens /= toInteger (fromInteger tens :: Int) = Nothing
  | null significant || size < toInteger low - 3 = Just 0
  | size > toInteger high + 3 = Nothing
  | otherwise = Just (numberToRational n)
  where
    (zeros, significant) = span (== 0) (whole ++ fromMaybe [] fraction)
    size = tens + toInteger (length whole - length zeros)
numberToRangedRational _ n = Just (numberToRational n)

readIntP :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadP a
readIntP base isValid value =
  foldl' (\n c -> n * base + fromIntegral (value c)) 0 <$> munch1 isValid

readOctP, readDecP, readHexP :: (Eq a, Num a) => ReadP a
readOctP = inBase 8
readDecP = inBase 10
readHexP = inBase 16

inBase :: Num a => Int -> ReadP a
inBase base = readIntP (fromIntegral base) (\c -> digitValue c < base) digitValue
