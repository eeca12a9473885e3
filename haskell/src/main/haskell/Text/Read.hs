-- | From text to values.
module Text.Read
  ( Read (..), ReadS, reads, read, readParen, lex, readMaybe, readEither
  , module Text.ParserCombinators.ReadPrec, Lexeme (..), lexP, parens
  , readListDefault, readListPrecDefault
  ) where

import Base.Lex (wholeParses)
import Base.Read
import Text.ParserCombinators.ReadP (char, skipSpaces)
import Text.ParserCombinators.ReadPrec
import Text.Read.Lex (Lexeme (..))
import qualified Text.Read.Lex as Lex

readMaybe :: Read a => String -> Maybe a
readMaybe s = case wholeParses (reads s) of
  [x] -> Just x
  _ -> Nothing

readEither :: Read a => String -> Either String a
readEither s = case wholeParses (reads s) of
  [x] -> Right x
  [] -> Left "Prelude.read: no parse"
  _ -> Left "Prelude.read: ambiguous parse"

-- For instances that define readPrec

lexP :: ReadPrec Lexeme
lexP = lift Lex.lex

-- | Allows any number of parentheses, inside which any precedence will do.
parens :: ReadPrec a -> ReadPrec a
parens parser = optional
  where
    optional = lift skipSpaces >> parser +++ enclosed
    enclosed = lift (char '(') *> reset optional <* lift (skipSpaces >> char ')')

readListDefault :: Read a => ReadS [a]
readListDefault = readPrec_to_S readListPrec minPrec

readListPrecDefault :: Read a => ReadPrec [a]
readListPrecDefault = readS_to_Prec (const readsBracketed)
