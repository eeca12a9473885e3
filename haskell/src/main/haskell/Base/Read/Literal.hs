-- | Literals of characters and strings, with their escapes.
module Base.Read.Literal (Scanner, charLiteral, stringLiteral, character, skipEmptyEscapes) where

import Base.Prim
import Base.Read.Number (digitValue)
import Data.Char (isDigit, isSpace)
import Data.List (isPrefixOf)
import Data.Maybe (listToMaybe)

-- | Gives what a text starts with, and how many characters that takes.
type Scanner a = String -> Maybe (a, Int)

charLiteral :: Scanner Char
charLiteral ('\'' : s@(first : _))
  | first /= '\'', Just (c, count) <- character s, '\'' : _ <- drop count s = Just (c, count + 2)
charLiteral _ = Nothing

stringLiteral :: Scanner String
stringLiteral ('"' : body) = go [] 2 body
  where
    go before !taken s = case s of
      '"' : _ -> Just (reverse before, taken)
      '\\' : '&' : rest -> go before (taken + 2) rest
      '\\' : gap | (spaces@(_ : _), '\\' : rest) <- span isSpace gap ->
        go before (taken + length spaces + 2) rest
      _ -> character s >>= \(c, count) -> go (c : before) (taken + count) (drop count s)
stringLiteral _ = Nothing

character :: Scanner Char
character ('\\' : s) = fmap (+ 1) <$> escape s
character (c : _) = Just (c, 1)
character [] = Nothing

skipEmptyEscapes :: String -> String
skipEmptyEscapes ('\\' : '&' : s) = skipEmptyEscapes s
skipEmptyEscapes s = s

{-# NOINLINE escape #-}
escape :: Scanner Char
escape s = case s of
  '^' : c : _ | c >= '@' && c <= '_' -> Just (unsafeChr (ord c - ord '@'), 2)
  c : digits
    | Just meant <- lookup c (zip "abfnrtv\\\"'" "\a\b\f\n\r\t\v\\\"'") -> Just (meant, 1)
    | c == 'x' || c == 'X' -> fmap (+ 1) <$> codePoint 16 digits
    | c == 'o' || c == 'O' -> fmap (+ 1) <$> codePoint 8 digits
    | isDigit c -> codePoint 10 s
  _ -> listToMaybe [(c, length name) | (c, name) <- controlNames, name `isPrefixOf` s]

codePoint :: Int -> Scanner Char
codePoint base = go 0 0
  where
    go n !count s
      | n > 0x10ffff = Nothing
      | c : rest <- s, digitValue c < base = go (n * base + digitValue c) (count + 1) rest
      | otherwise = if count == 0 then Nothing else Just (unsafeChr n, count)

-- | SOH comes before SO, so the longer one is found.
controlNames :: [(Char, String)]
controlNames = zip ('\DEL' : ['\NUL' ..]) $ words
  "DEL NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI \
  \DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP"
