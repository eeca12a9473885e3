-- Parser combinators: a newtype with the usual instances.
module Parser (Parser, parse, symbol, keyword, identifier, natural, chainLeft) where

import Control.Applicative (Alternative (..))
import Control.Monad (MonadPlus, ap, liftM, mfilter, void)
import Data.Char (digitToInt, isAlpha, isDigit, isSpace)
import Data.Foldable (foldl', traverse_)

newtype Parser a = Parser {runParser :: String -> Maybe (a, String)}

instance Functor Parser where
  fmap = liftM

instance Applicative Parser where
  pure x = Parser $ \input -> Just (x, input)
  (<*>) = ap

instance Monad Parser where
  p >>= f = Parser $ \input -> do
    (x, rest) <- runParser p input
    runParser (f x) rest

instance Alternative Parser where
  empty = Parser (const Nothing)
  p <|> q = Parser $ \input -> runParser p input <|> runParser q input

instance MonadPlus Parser

parse :: Parser a -> String -> Maybe a
parse p input = case runParser (spaces *> p) input of
  Just (x, "") -> Just x
  _ -> Nothing

satisfy :: (Char -> Bool) -> Parser Char
satisfy wanted = Parser next
  where
    next (c : rest) | wanted c = Just (c, rest)
    next _ = Nothing

spaces :: Parser ()
spaces = void (many (satisfy isSpace))

symbol :: String -> Parser ()
symbol text = traverse_ (satisfy . (==)) text <* spaces

identifier :: Parser String
identifier = some (satisfy isAlpha) <* spaces

keyword :: String -> Parser ()
keyword word = void (mfilter (== word) identifier)

natural :: Parser Int
natural = foldl' (\n c -> 10 * n + digitToInt c) 0 <$> some (satisfy isDigit) <* spaces

chainLeft :: Parser a -> Parser (a -> a -> a) -> Parser a
chainLeft operand operator = operand >>= more
  where
    more x = (operator <*> pure x <*> operand >>= more) <|> pure x
