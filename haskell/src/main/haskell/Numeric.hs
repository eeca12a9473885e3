-- | Showing and reading numbers in other bases and layouts.
module Numeric
  ( showSigned, showIntAtBase, showInt, showHex, showOct
  , showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt, showFloat, showHFloat
  , floatToDigits
  , readSigned, readInt, readDec, readOct, readHex, readFloat, lexDigits
  , fromRat, Floating (..)
  ) where

import Base.Floating
import Base.Floating.Digits
import Base.Lex (scanned)
import Base.Read.Number (digitValue, exactValue, numeral)
import Data.Bits (shiftL)
import Data.Char (isDigit)
import Data.List (dropWhileEnd, foldl')

showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showSigned showPositive precedence x
  | x < 0 = showParen (precedence > 6) (showChar '-' . showPositive (negate x))
  | otherwise = showPositive x

showIntAtBase :: (Integral a, Show a) => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base toChar n rest
  | base <= 1 = error ("Numeric.showIntAtBase: applied to unsupported base " ++ show base)
  | n < 0 = error ("Numeric.showIntAtBase: applied to negative number " ++ show n)
  | otherwise = showsDigits base toChar n rest

showInt :: Integral a => a -> ShowS
showInt n rest
  | n < 0 = error "Numeric.showInt: can't show negative numbers"
  | otherwise = showsDigits 10 digitChar n rest

showHex, showOct :: (Integral a, Show a) => a -> ShowS
showHex = showIntAtBase 16 digitChar
showOct = showIntAtBase 8 digitChar

showsDigits :: Integral a => a -> (Int -> Char) -> a -> ShowS
showsDigits base toChar n rest = case quotRem n base of
  (higher, digit) ->
    let !c = toChar (fromIntegral digit)
    in if higher == 0 then c : rest else showsDigits base toChar higher (c : rest)

-- | Each takes the number of decimals, or 'Nothing' for as many as it takes. Those named Alt keep
-- the point even if no digit follows it.
showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt
  :: RealFloat a => Maybe Int -> a -> ShowS
showEFloat places = showsWith (scientificTo places)
showFFloat places = showsWith (fixedTo "" places)
showGFloat places = showsWith (byMagnitude (fixedTo "" places) (scientificTo places))
showFFloatAlt places = showsWith (fixedTo "." places)
showGFloatAlt places = showsWith (byMagnitude (fixedTo "." places) (scientificTo places))

-- | Takes what ends a number that has no decimals.
fixedTo :: String -> Maybe Int -> Layout
fixedTo _ Nothing digits e = fixed digits e
fixedTo ending (Just places) digits e = pointed ending (splitAt (length kept - decimals) kept)
  where
    decimals = max 0 places
    kept = roundDigits (max 1 e + decimals) (replicate (1 - e) 0 ++ digits)

scientificTo :: Maybe Int -> Layout
scientificTo Nothing digits e = scientific digits e
scientificTo (Just places) digits e = pointed "" (splitAt 1 (take count kept)) ++ 'e' : show tens
  where
    count = 1 + max 0 places
    kept = roundDigits count digits
    tens = if digits == [0] then 0 else e - 1 + (length kept - count)

pointed :: String -> ([Int], [Int]) -> String
pointed ending (whole, decimals) =
  map digitChar whole ++ if null decimals then ending else '.' : map digitChar decimals

-- | Keeps so many digits, at least one, or one more after a carry. A tie goes to the even digit.
roundDigits :: Int -> [Int] -> [Int]
roundDigits count digits = case drop count digits of
  d : rest
    | d > 5 || d == 5 && (any (/= 0) rest || odd (last kept)) -> reverse (raised (reverse kept))
  _ -> kept
  where
    kept = take count (digits ++ repeat 0)
    raised [] = [1]
    raised (d : higher) = if d == 9 then 0 : raised higher else d + 1 : higher

showHFloat :: RealFloat a => a -> ShowS
showHFloat x
  | isNaN x || isInfinite x = showFloat x
  | x < 0 || isNegativeZero x = showChar '-' . showHFloat (negate x)
  | x == 0 = showString "0x0p+0"
  | otherwise = showString "0x" . showString trimmed . showChar 'p' . shows (exponent x - 1)
  where
    aligned = shiftL (fst (decodeFloat x)) ((1 - floatDigits x) `mod` 4)
    trimmed = case dropWhileEnd (== '0') (showHex aligned "") of
      one : decimals@(_ : _) -> one : '.' : decimals
      one -> one

readSigned :: Real a => ReadS a -> ReadS a
readSigned readPositive = readParen False $ \s ->
  positive s ++ [(negate x, u) | ("-", t) <- lex s, (x, u) <- positive t]
  where positive s = [(x, rest) | (lexeme, rest) <- lex s, (x, "") <- readPositive lexeme]

readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readInt base isValid valueOf s =
  [(foldl' add 0 digits, rest) | (digits@(_ : _), rest) <- [span isValid s]]
  where add n c = n * base + fromIntegral (valueOf c)

readDec, readOct, readHex :: (Eq a, Num a) => ReadS a
readDec = readBase 10
readOct = readBase 8
readHex = readBase 16

readBase :: Num a => Int -> ReadS a
readBase base = readInt (fromIntegral base) (\c -> digitValue c < base) digitValue

readFloat :: RealFrac a => ReadS a
readFloat s = [(fromRational (exactValue n), rest) | (n, rest) <- scanned numeral s]

lexDigits :: ReadS String
lexDigits s = [found | found@(_ : _, _) <- [span isDigit s]]

fromRat :: RealFloat a => Rational -> a
fromRat = fromRational
