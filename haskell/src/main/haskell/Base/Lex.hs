-- | Haskell's lexemes, as far as 'Read' knows them: no comments, and no qualified names.
module Base.Lex
  ( lex, lexLitChar, readLitChar, isSymbolChar, skipSpaces, past, scanned, wholeParses
  ) where

import Base.Read.Literal
import Base.Read.Number (numeral)
import Data.Char

skipSpaces :: String -> String
skipSpaces (c : s) | isSpace c = skipSpaces s
skipSpaces s = s

-- | What follows a character, if that comes next but for spaces.
past :: Char -> String -> [String]
past wanted s = case skipSpaces s of
  c : rest | c == wanted -> [rest]
  _ -> []

scanned :: Scanner a -> ReadS a
scanned scanner s = [(x, drop count t) | let t = skipSpaces s, Just (x, count) <- [scanner t]]

-- | The readings that leave only spaces.
wholeParses :: [(a, String)] -> [a]
wholeParses readings = [x | (x, rest) <- readings, null (skipSpaces rest)]

{-# NOINLINE lex #-}
lex :: ReadS String
lex input = case skipSpaces input of
  [] -> [("", "")]
  s@(c : rest)
    | isSpecial c -> [([c], rest)]
    | c == '\'' -> textOf charLiteral s
    | c == '"' -> textOf stringLiteral s
    | isDigit c -> textOf numeral s
    | isAlpha c || c == '_' -> [span isNameChar s]
    | isSymbolChar c -> [span isSymbolChar s]
    | otherwise -> []

lexLitChar :: ReadS String
lexLitChar s = [(text, skipEmptyEscapes rest) | (text, rest) <- textOf character s]

readLitChar :: ReadS Char
readLitChar s = [(c, skipEmptyEscapes (drop count s)) | Just (c, count) <- [character s]]

textOf :: Scanner a -> ReadS String
textOf scanner s = [splitAt count s | Just (_, count) <- [scanner s]]

isSpecial, isNameChar, isSymbolChar :: Char -> Bool
isSpecial c = c `elem` ",;()[]{}`"
isNameChar c = isAlphaNum c || c == '_' || c == '\''
isSymbolChar c = not (isSpecial c) && c `notElem` "'\"_" && case generalCategory c of
  ConnectorPunctuation -> True
  DashPunctuation -> True
  OtherPunctuation -> True
  _ -> isSymbol c
