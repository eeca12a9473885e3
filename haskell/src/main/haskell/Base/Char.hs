-- | The instances of 'Char', and what they and the Prelude need. None of it reads Unicode's tables.
module Base.Char (chr, isSpace, showLitChar) where

import qualified Base.Ascii as Ascii
import Base.Prim

instance Eq Char where
  c == d = ord c == ord d
  c /= d = ord c /= ord d

instance Ord Char where
  compare c d = compare (ord c) (ord d)
  c < d = ord c < ord d
  c <= d = ord c <= ord d
  c > d = ord c > ord d
  c >= d = ord c >= ord d

instance Bounded Char where
  minBound = '\0'
  maxBound = '\x10FFFF'

instance Enum Char where
  succ c
    | c == maxBound = error "Prelude.Enum.Char.succ: bad argument"
    | otherwise = unsafeChr (ord c + 1)
  pred c
    | c == minBound = error "Prelude.Enum.Char.pred: bad argument"
    | otherwise = unsafeChr (ord c - 1)
  toEnum = chr
  fromEnum = ord
  enumFrom from = enumFromTo from maxBound
  enumFromThen from next = enumFromThenTo from next (if from <= next then maxBound else minBound)
  enumFromTo from to = map unsafeChr [ord from .. ord to]
  enumFromThenTo from next to = map unsafeChr [ord from, ord next .. ord to]

chr :: Int -> Char
chr n = if n >= 0 && n <= ord maxBound then unsafeChr n else notACodePoint n

{-# NOINLINE notACodePoint #-}
notACodePoint :: Int -> a
notACodePoint n = error ("Prelude.chr: bad argument: " ++ showsPrec 9 n "")

isSpace :: Char -> Bool
isSpace c = if Ascii.isAscii c then Ascii.isSpace c else isWideSpace c

{-# NOINLINE isWideSpace #-}
isWideSpace :: Char -> Bool
isWideSpace c = Ascii.primIsWideSpace c

instance Show Char where
  showsPrec _ '\'' rest = "'\\''" ++ rest
  showsPrec _ c rest = '\'' : showLitChar c ('\'' : rest)
  showList text rest = '"' : go text
    where
      go [] = '"' : rest
      go ('"' : cs) = '\\' : '"' : go cs
      go (c : cs) = showLitChar c (go cs)

showLitChar :: Char -> ShowS
showLitChar c rest
  | c >= ' ' && c <= '~' && c /= '\\' = c : rest
  | otherwise = '\\' : showEscape c rest

-- | What follows the backslash. An empty escape parts it from text that would read as more of it.
{-# NOINLINE showEscape #-}
showEscape :: Char -> ShowS
showEscape c rest
  | c == '\\' = c : rest
  | c == '\DEL' = "DEL" ++ rest
  | c > '\DEL' = shows (ord c) (partedIf Ascii.isDigit)
  | c == '\SO' = "SO" ++ partedIf (== 'H')
  | otherwise = takeWhile (/= ' ') (take 3 (drop (3 * ord c) controlNames)) ++ rest
  where
    partedIf continues = case rest of
      next : _ | continues next -> '\\' : '&' : rest
      _ -> rest

-- | Three columns for each character below the space.
controlNames :: String
controlNames =
  "NULSOHSTXETXEOTENQACKa  b  t  n  v  f  r  SO SI DLEDC1DC2DC3DC4NAKSYNETBCANEM SUBESCFS GS RS US "
