-- Cuts SQL into tokens, each with the number of its line.
module Lexer (Token (..), Located (..), tokenise, describe) where

import Data.Char (digitToInt, isAlpha, isAlphaNum, isDigit, isSpace, toLower)
import Data.List (find, foldl', isPrefixOf)
import qualified Data.Set as Set
import Value

data Token
  = Keyword String
  | Identifier String
  | Symbol String
  | Quoted Value
  | Invalid String
  deriving (Eq)

data Located = Located {lineOf :: !Int, tokenOf :: Token}

keywords :: Set.Set String
keywords =
  Set.fromList . concatMap words $
    [ "all and as asc begin between by case cast commit create delete desc distinct drop else end",
      "except exists explain from group having in index inner insert intersect into is join left",
      "like limit not offset on or order rollback select series set table then union unique update",
      "values view when where"
    ]

-- The longer come first, so that the first match is the longest.
symbols :: [String]
symbols = words "<= >= <> || ( ) , ; . * + - / % = < >"

tokenise :: String -> [Located]
tokenise = go 1
  where
    go _ [] = []
    go line ('\n' : rest) = go (line + 1) rest
    go line ('-' : '-' : rest) = go line (dropWhile (/= '\n') rest)
    go line input@(c : rest)
      | isSpace c = go line rest
      | isAlpha c = yield (word input)
      | isDigit c = yield (number input)
      | c == '\'' = yield (string "" rest)
      | Just s <- find (`isPrefixOf` input) symbols = yield (Symbol s, drop (length s) input)
      | otherwise = yield (Invalid ("the character " ++ show c), rest)
      where
        yield (token, after) = Located line token : go line after

word :: String -> (Token, String)
word input = (classify (map toLower letters), rest)
  where
    (letters, rest) = span (\c -> isAlphaNum c || c == '_') input
    classify "null" = Quoted Null
    classify "true" = Quoted (Boolean True)
    classify "false" = Quoted (Boolean False)
    classify name
      | name `Set.member` keywords = Keyword name
      | otherwise = Identifier name

number :: String -> (Token, String)
number input = case span isDigit input of
  (whole, '.' : more@(c : _))
    | isDigit c ->
      let (fraction, rest) = span isDigit more
       in (Quoted (Real (fromIntegral (decimal (whole ++ fraction)) / 10 ^ length fraction)), rest)
  (whole, rest) -> (Quoted (Whole (decimal whole)), rest)
  where
    decimal = foldl' (\n c -> 10 * n + digitToInt c) 0

string :: String -> String -> (Token, String)
string seen ('\'' : '\'' : rest) = string ('\'' : seen) rest
string seen ('\'' : rest) = (Quoted (Text (reverse seen)), rest)
string seen (c : rest) | c /= '\n' = string (c : seen) rest
string _ rest = (Invalid "a string without an end", rest)

describe :: Token -> String
describe (Keyword name) = "the keyword " ++ name
describe (Identifier name) = "the name " ++ name
describe (Symbol s) = "'" ++ s ++ "'"
describe (Quoted value) = literal value
describe (Invalid what) = what
