-- | From text to values.
module Text.Read (Read (..), ReadS, reads, read, readParen, lex, readMaybe, readEither) where

import Base.Lex (wholeParses)

readMaybe :: Read a => String -> Maybe a
readMaybe s = case wholeParses (reads s) of
  [x] -> Just x
  _ -> Nothing

readEither :: Read a => String -> Either String a
readEither s = case wholeParses (reads s) of
  [x] -> Right x
  [] -> Left "Prelude.read: no parse"
  _ -> Left "Prelude.read: ambiguous parse"
