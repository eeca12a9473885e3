-- | Characters: their classes and cases in Unicode, and their use as digits.
module Data.Char
  ( Char, ord, chr
  , isControl, isSpace, isLower, isUpper, isAlpha, isLetter, isAlphaNum, isPrint
  , isDigit, isOctDigit, isHexDigit, isMark, isNumber, isPunctuation, isSymbol, isSeparator
  , isAscii, isLatin1, isAsciiUpper, isAsciiLower, GeneralCategory (..), generalCategory
  , toUpper, toLower, toTitle, digitToInt, intToDigit, showLitChar, lexLitChar, readLitChar
  ) where

import Base.Ascii (isAscii, isAsciiLower, isAsciiUpper, isDigit, isHexDigit, isOctDigit)
import qualified Base.Ascii as Ascii
import Base.Char
import Base.Lex (lexLitChar, readLitChar)
import Base.Prim (ord, unsafeChr)
import Base.Unicode

-- Classes

isLatin1, isControl :: Char -> Bool
isLatin1 c = c <= '\xFF'
isControl c = c < ' ' || c >= '\DEL' && c <= '\x9F'

isLower, isUpper, isAlpha, isLetter, isNumber, isAlphaNum :: Char -> Bool
isLower c = if isAscii c then Ascii.isLower c else isIn LowercaseLetter LowercaseLetter c
isUpper c = if isAscii c then Ascii.isUpper c else isWideUpper c
isAlpha c = if isAscii c then Ascii.isAlpha c else isIn UppercaseLetter OtherLetter c
isLetter = isAlpha
isNumber c = if isAscii c then Ascii.isNumber c else isIn DecimalNumber OtherNumber c
isAlphaNum c = if isAscii c then Ascii.isAlphaNum c else isWideAlphaNum c

isPrint, isMark, isPunctuation, isSymbol, isSeparator :: Char -> Bool
isPrint c = if isAscii c then Ascii.isPrint c else isIn UppercaseLetter Space c
isMark c = not (isAscii c) && isIn NonSpacingMark EnclosingMark c
isPunctuation c
  | isAscii c = Ascii.isPunctuation c
  | otherwise = isIn ConnectorPunctuation OtherPunctuation c
isSymbol c = if isAscii c then Ascii.isSymbol c else isIn MathSymbol OtherSymbol c
isSeparator c = if isAscii c then c == ' ' else isIn Space ParagraphSeparator c

{-# NOINLINE isWideUpper #-}
isWideUpper :: Char -> Bool
isWideUpper c = isIn UppercaseLetter UppercaseLetter c || isIn TitlecaseLetter TitlecaseLetter c

{-# NOINLINE isWideAlphaNum #-}
isWideAlphaNum :: Char -> Bool
isWideAlphaNum c = isAlpha c || isNumber c

-- Cases

toUpper, toLower, toTitle :: Char -> Char
toUpper c = if isAscii c then Ascii.toUpper c else upperCase c
toLower c = if isAscii c then Ascii.toLower c else lowerCase c
toTitle c = if isAscii c then Ascii.toUpper c else titleCase c

-- Digits

digitToInt :: Char -> Int
digitToInt c = if value < 16 then value else notADigit "Char.digitToInt" c
  where value = Ascii.primDigitValue c

intToDigit :: Int -> Char
intToDigit n
  | n < 0 || n > 15 = notADigit "Char.intToDigit" n
  | n < 10 = unsafeChr (ord '0' + n)
  | otherwise = unsafeChr (ord 'a' + n - 10)

{-# NOINLINE notADigit #-}
notADigit :: Show a => String -> a -> b
notADigit function x = error (function ++ ": not a digit " ++ show x)
