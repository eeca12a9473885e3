{-# LANGUAGE CPP #-}

-- | Formatting in the manner of C's @printf@.
--
-- The type that is wanted of 'printf' says how many arguments it has: while that is a function, it
-- takes one more. Each is kept as its own two methods, until the type is a string or an action.
module Text.Printf
  ( printf, hPrintf, PrintfType, HPrintfType, PrintfArg (..), IsChar (..)
  , FieldFormatter, FieldFormat (..), FormatAdjustment (..), FormatSign (..), vFmt
  , ModifierParser, FormatParse (..)
  , formatString, formatChar, formatInt, formatInteger, formatRealFloat
  , errorBadFormat, errorShortFormat, errorMissingArgument, errorBadArgument, perror
  ) where

import Base.Printf.Fields
import Base.Printf.Format
import Base.Read.Number (accumulate)
import Data.Char (isDigit)
import Data.Int
import Data.Maybe (fromMaybe)
import Data.Word
import Numeric.Natural (Natural)
import System.IO (Handle, hPutStr)

printf :: PrintfType r => String -> r
printf format = collect format []

hPrintf :: HPrintfType r => Handle -> String -> r
hPrintf handle format = collectFor handle format []

-- Collecting the arguments, the last one first

data Argument = Argument ModifierParser FieldFormatter

argument :: PrintfArg a => a -> Argument
argument x = Argument (parseFormat x) (formatArg x)

class PrintfType t where
  collect :: String -> [Argument] -> t

instance IsChar c => PrintfType [c] where
  collect format arguments = map fromChar (render format (reverse arguments))

-- | Fits any action, and only then makes its result @()@, so that a statement needs no signature.
instance a ~ () => PrintfType (IO a) where
  collect format arguments = putStr (collect format arguments)

instance (PrintfArg a, PrintfType r) => PrintfType (a -> r) where
  collect format arguments x = collect format (argument x : arguments)

class HPrintfType t where
  collectFor :: Handle -> String -> [Argument] -> t

instance a ~ () => HPrintfType (IO a) where
  collectFor handle format arguments = hPutStr handle (collect format arguments)

instance (PrintfArg a, HPrintfType r) => HPrintfType (a -> r) where
  collectFor handle format arguments x = collectFor handle format (argument x : arguments)

-- Reading the format. A field is  % flags width . precision modifiers letter

render :: String -> [Argument] -> String
render [] arguments = if null arguments then "" else errorShortFormat
render ('%' : '%' : format) arguments = '%' : render format arguments
render ('%' : format) arguments = flags (plainField 'v') format arguments
render (c : format) arguments = c : render format arguments

-- | Each step adds to what is known of the field, and hands the rest on to the next.
type Step = FieldFormat -> String -> [Argument] -> String

-- | Not inlined, or it would be copied for each shape of field.
{-# NOINLINE flags #-}
flags, width, precision, letter :: Step
flags field format = case format of
  '-' : rest -> flags field {fmtAdjust = Just LeftAdjust} rest
  '0' : rest -> flags field {fmtAdjust = unlessSet ZeroPad (fmtAdjust field)} rest
  '+' : rest -> flags field {fmtSign = Just SignPlus} rest
  ' ' : rest -> flags field {fmtSign = unlessSet SignSpace (fmtSign field)} rest
  '#' : rest -> flags field {fmtAlternate = True} rest
  _ -> width field format
  where unlessSet weaker = Just . fromMaybe weaker

width field format@(c : _) | isDigit c || c == '*' = number format $ \n ->
  precision field {fmtWidth = Just (abs n), fmtAdjust = adjustment n}
  where adjustment n = if n < 0 then Just LeftAdjust else fmtAdjust field
width field format = precision field format

precision field ('.' : format) = number format (\n -> letter field {fmtPrecision = Just n})
precision field format = letter field format

letter _ _ [] = errorMissingArgument
letter field format (Argument parse write : arguments) = case parse format of
  FormatParse modifiers c rest ->
    write field {fmtModifiers = modifiers, fmtChar = c} (render rest arguments)

-- | No digits mean 0, and a star means the next argument, as @%d@ writes it.
number :: String -> (Int -> String -> [Argument] -> String) -> [Argument] -> String
number ('*' : _) _ [] = errorMissingArgument
number ('*' : format) next (Argument _ write : arguments) =
  next (read (write (plainField 'd') "")) format arguments
number format next arguments = uncurry next (accumulate 0 10 format) arguments

-- The types of arguments

class PrintfArg a where
  formatArg :: a -> FieldFormatter

  parseFormat :: a -> ModifierParser
  parseFormat _ = modifiersAmong []

instance IsChar c => PrintfArg [c] where formatArg = formatString
instance PrintfArg Float where formatArg = formatRealFloat
instance PrintfArg Double where formatArg = formatRealFloat

#define WHOLE(TYPE, FORMAT) \
instance PrintfArg TYPE where { formatArg = FORMAT; parseFormat _ = integerModifiers }

WHOLE(Char, formatChar)
WHOLE(Integer, formatInteger)
WHOLE(Natural, formatInteger . toInteger)
WHOLE(Int, formatInt)
WHOLE(Int8, formatInt)
WHOLE(Int16, formatInt)
WHOLE(Int32, formatInt)
WHOLE(Int64, formatInt)
WHOLE(Word, formatInt)
WHOLE(Word8, formatInt)
WHOLE(Word16, formatInt)
WHOLE(Word32, formatInt)
WHOLE(Word64, formatInt)
