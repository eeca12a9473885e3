-- | The text of one field. Each has a prefix, which is a sign or names a base, and then a body.
module Base.Printf.Fields
  ( IsChar (..), formatChar, formatString, formatInt, formatInteger, formatRealFloat
  , integerModifiers
  ) where

import Base.Floating.Digits (digitChar)
import Base.Prim (ord, unsafeChr)
import Base.Printf.Format
import Data.Bits (bit)
import Data.Char (isAsciiLower, isAsciiUpper)
import Data.Maybe (fromMaybe, isJust, isNothing)
import Numeric

class IsChar c where
  toChar :: c -> Char
  fromChar :: Char -> c

instance IsChar Char where
  toChar c = c
  fromChar c = c

-- | Fills the field's width. Zeros go between the prefix and the body.
padded :: FieldFormat -> String -> String -> ShowS
padded field prefix body rest = case fmtAdjust field of
  Nothing -> filler ' ' ++ prefix ++ body ++ rest
  Just LeftAdjust -> prefix ++ body ++ filler ' ' ++ rest
  Just ZeroPad -> prefix ++ filler '0' ++ body ++ rest
  where
    filler = case fmtWidth field of
      Nothing -> const ""
      Just width -> replicate (width - length prefix - length body)

-- | Takes the text of a number, which may start with a minus, and what writes the rest of that.
signed :: FieldFormat -> (String -> String) -> String -> ShowS
signed field body ('-' : digits) = padded field "-" (body digits)
signed field body digits = padded field sign (body digits)
  where
    sign = case fmtSign field of
      Nothing -> ""
      Just SignPlus -> "+"
      Just SignSpace -> " "

-- | A capital letter in the format asks for capitals. ASCII is enough, and needs no tables.
inCaseOf :: FieldFormat -> String -> String
inCaseOf field = if isAsciiUpper (fmtChar field) then map capital else id
  where capital c = if isAsciiLower c then unsafeChr (ord c - 32) else c

formatString :: IsChar a => [a] -> FieldFormatter
formatString text field = case fmtChar (vFmt 's' field) of
  's' -> padded field "" (map toChar (maybe id take (fmtPrecision field) text))
  letter -> errorBadFormat letter

formatChar :: Char -> FieldFormatter
formatChar c field = formatWhole (Just 0) (toInteger (ord c)) (vFmt 'c' field)

formatInt :: (Integral a, Bounded a) => a -> FieldFormatter
formatInt n field =
  formatWhole (Just (-2 * least)) (toInteger n) (if least == 0 then vFmt 'u' field else field)
  where least = toInteger (minBound `asTypeOf` n)

formatInteger :: Integer -> FieldFormatter
formatInteger = formatWhole Nothing

-- | The modifiers that say how many bits a number has. None comes after a prefix of itself.
widths :: [(String, Int)]
widths = [("hh", 8), ("h", 16), ("ll", 64), ("l", 32), ("L", 64)]

integerModifiers :: ModifierParser
integerModifiers = modifiersAmong (map fst widths)

-- | Takes how many values the type has, which makes a negative number one without a sign.
{-# NOINLINE formatWhole #-}
formatWhole :: Maybe Integer -> Integer -> FieldFormatter
formatWhole modulus n field = case fmtChar (vFmt 'd' field) of
  letter | letter `elem` "di" -> signed numeric precise (show n)
  'u' -> padded numeric "" (precise (show unsigned))
  'b' -> inBase 2 "0b"
  'o' -> inBase 8 (if take 1 (digitsIn 8) == "0" then "" else "0")
  letter | letter `elem` "xX" -> inBase 16 ['0', letter]
  'c' | n >= 0, n <= 0x10FFFF, isNothing precision, null (fmtModifiers field) ->
          padded field "" [unsafeChr (fromInteger n)]
      | otherwise -> perror "illegal char conversion"
  letter -> errorBadFormat letter
  where
    precision = fmtPrecision field

    -- A precision says how many zeros there are, so it leaves the padding to spaces.
    numeric = case fmtAdjust field of
      Just ZeroPad | isJust precision -> field {fmtAdjust = Nothing}
      _ -> field
    precise digits
      | precision == Just 0 && n == 0 = ""
      | otherwise = replicate (fromMaybe 0 precision - length digits) '0' ++ digits

    inBase base prefix =
      padded numeric (if fmtAlternate field && n /= 0 then prefix else "") (digitsIn base)
    digitsIn base = precise (inCaseOf field (showIntAtBase base digitChar unsigned ""))
    unsigned = case modulusOf (fmtModifiers field) of
      !_ | n >= 0 -> n
      Just values | n + values >= 0 -> n + values
      _ -> errorBadArgument
    modulusOf "" = modulus
    modulusOf modifier = case lookup modifier widths of
      Just bits -> Just (bit bits)
      Nothing -> perror "unknown format modifier"

formatRealFloat :: RealFloat a => a -> FieldFormatter
formatRealFloat x field = signed field (inCaseOf field) (layout (fmtPrecision field) x "")
  where
    layout = case fmtChar (vFmt 'g' field) of
      letter
        | letter `elem` "eE" -> showEFloat
        | letter `elem` "fF" -> if fmtAlternate field then showFFloatAlt else showFFloat
        | letter `elem` "gG" -> if fmtAlternate field then showGFloatAlt else showGFloat
        | otherwise -> errorBadFormat letter
