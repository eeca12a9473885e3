-- | Unicode's categories and cases, from tables that are made when the library is built.
--
-- The compiler's class @UnicodeTables@ describes them. Each starts with a count, and that many keys
-- follow in ascending order, each for the code points from its own to that of the next.
module Base.Unicode
  ( GeneralCategory (..), generalCategory, isIn, upperCase, lowerCase, titleCase
  ) where

import Base.Ascii (primWithin)
import Base.Prim
import Data.Ix (Ix)

data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
  | NonSpacingMark | SpacingCombiningMark | EnclosingMark
  | DecimalNumber | LetterNumber | OtherNumber
  | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation
  | InitialQuote | FinalQuote | OtherPunctuation
  | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol
  | Space | LineSeparator | ParagraphSeparator
  | Control | Format | Surrogate | PrivateUse | NotAssigned
  deriving (Eq, Ord, Show, Read, Enum, Bounded, Ix)

foreign import table "categories" categories :: Int
foreign import table "upperCases" upperCases :: Int
foreign import table "lowerCases" lowerCases :: Int
foreign import table "titleCases" titleCases :: Int

generalCategory :: Char -> GeneralCategory
generalCategory c = toEnum (categoryNumber c)

-- | Whether a character's category is from one to another, in the order of their declaration.
isIn :: GeneralCategory -> GeneralCategory -> Char -> Bool
isIn first final c = primWithin (fromEnum first) (fromEnum final) (categoryNumber c)

{-# NOINLINE categoryNumber #-}
categoryNumber :: Char -> Int
categoryNumber c
  | kind <= fromEnum NotAssigned = kind
  | even (kind + ord c) = fromEnum UppercaseLetter
  | otherwise = fromEnum LowercaseLetter
  where kind = kindOfRun (ord c)

-- | Finds a key, and then takes those of its eight steps that do not pass the code point.
kindOfRun :: Int -> Int
kindOfRun point = go 0 (point - pooled at `shiftRightInt` 5) (pooled at)
  where
    at = lastKey categories (point * 32 + 31)
    steps = categories + 1 + pooled categories + 4 * (at - categories - 1)

    go :: Int -> Int -> Int -> Int
    go i ahead run
      | i == 8 || distance > ahead = run `andInt` 31
      | otherwise = go (i + 1) (ahead - distance) step
      where
        step = pooled (steps + i `shiftRightInt` 1) `shiftRightInt` (if even i then 0 else 13)
        distance = (step `shiftRightInt` 5) `andInt` 255

upperCase, lowerCase, titleCase :: Char -> Char
upperCase c = convert upperCases c
lowerCase c = convert lowerCases c
titleCase c = convert titleCases c

{-# NOINLINE convert #-}
convert :: Int -> Char -> Char
convert table c
  | offset <= reach && offset `andInt` alternates == 0 = unsafeChr (target + offset)
  | otherwise = c
  where
    at = lastKey table (ord c * 256 + 255)
    offset = ord c - pooled at `shiftRightInt` 8
    reach = (pooled at `shiftRightInt` 1) `andInt` 127
    alternates = pooled at `andInt` 1
    target = pooled (at + pooled table)

-- | The position of a table's last key that is at most the given one. Its first key always is.
lastKey :: Int -> Int -> Int
lastKey table key = go (table + 1) (pooled table)
  where
    go :: Int -> Int -> Int
    go first count
      | count == 1 = first
      | pooled (first + half) <= key = go (first + half) (count - half)
      | otherwise = go first half
      where half = count `shiftRightInt` 1
