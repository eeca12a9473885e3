-- | What one field of a format asks for, and what can go wrong with it.
module Base.Printf.Format
  ( FieldFormat (..), FormatAdjustment (..), FormatSign (..), FieldFormatter, plainField, vFmt
  , FormatParse (..), ModifierParser, modifiersAmong
  , perror, errorBadFormat, errorShortFormat, errorMissingArgument, errorBadArgument
  ) where

import Data.List (stripPrefix)

data FieldFormat = FieldFormat
  { fmtWidth, fmtPrecision :: Maybe Int
  , fmtAdjust :: Maybe FormatAdjustment
  , fmtSign :: Maybe FormatSign
  , fmtAlternate :: Bool
  , fmtModifiers :: String
  , fmtChar :: Char
  }

data FormatAdjustment = LeftAdjust | ZeroPad

data FormatSign = SignPlus | SignSpace

type FieldFormatter = FieldFormat -> ShowS

-- | Has nothing but its letter.
plainField :: Char -> FieldFormat
plainField = FieldFormat Nothing Nothing Nothing Nothing False ""

-- | Takes the letter that @%v@ stands for.
vFmt :: Char -> FieldFormat -> FieldFormat
vFmt letter field = if fmtChar field == 'v' then field {fmtChar = letter} else field

-- | The end of a field, which the argument's type reads, and the format that is left.
data FormatParse = FormatParse {fpModifiers :: String, fpChar :: Char, fpRest :: String}

type ModifierParser = String -> FormatParse

-- | Takes the first of these modifiers that is there, if any is, and then a letter.
modifiersAmong :: [String] -> ModifierParser
modifiersAmong (modifier : others) text = case stripPrefix modifier text of
  Just rest -> (modifiersAmong [] rest) {fpModifiers = modifier}
  Nothing -> modifiersAmong others text
modifiersAmong [] (letter : rest) = FormatParse "" letter rest
modifiersAmong [] [] = errorShortFormat

perror :: String -> a
perror reason = errorWithoutStackTrace ("printf: " ++ reason)

errorBadFormat :: Char -> a
errorBadFormat letter = perror ("bad formatting char " ++ show letter)

errorShortFormat, errorMissingArgument, errorBadArgument :: a
errorShortFormat = perror "formatting string ended prematurely"
errorMissingArgument = perror "argument list ended prematurely"
errorBadArgument = perror "bad argument"
