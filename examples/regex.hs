-- A small grep: parser combinators read the pattern, and Brzozowski's derivatives match it.
module Main where

import Data.Char (isAlphaNum, isDigit, isSpace)
import Data.List (intercalate)

infixl 3 <|>
infixl 4 <$$>, <**>, <**, **>

-- Parsers

newtype Parser a = Parser (String -> [(a, String)])

parse :: Parser a -> String -> [(a, String)]
parse (Parser p) = p

succeed :: a -> Parser a
succeed x = Parser $ \s -> [(x, s)]

satisfy :: (Char -> Bool) -> Parser Char
satisfy ok = Parser $ \s -> case s of
  c : rest | ok c -> [(c, rest)]
  _ -> []

char :: Char -> Parser Char
char = satisfy . (==)

(<|>) :: Parser a -> Parser a -> Parser a
Parser p <|> Parser q = Parser $ \s -> take 1 (p s ++ q s)

(<**>) :: Parser (a -> b) -> Parser a -> Parser b
Parser p <**> Parser q = Parser $ \s -> [(f x, s'') | (f, s') <- p s, (x, s'') <- q s']

(<$$>) :: (a -> b) -> Parser a -> Parser b
f <$$> p = succeed f <**> p

(<**) :: Parser a -> Parser b -> Parser a
p <** q = const <$$> p <**> q

(**>) :: Parser a -> Parser b -> Parser b
p **> q = const id <$$> p <**> q

many, some :: Parser a -> Parser [a]
many p = some p <|> succeed []
some p = (:) <$$> p <**> many p

-- Regular expressions

data Regex
  = Never
  | Empty
  | Class (Char -> Bool)
  | Regex `Then` Regex
  | Regex `Or` Regex
  | Star Regex

regex, term, factor, atom :: Parser Regex
regex = foldl Or <$$> term <**> many (char '|' **> term)
term = foldr Then Empty <$$> many factor
factor = foldl (flip ($)) <$$> atom <**> many (repetition <$$> satisfy (`elem` "*+?"))
  where
    repetition '*' r = Star r
    repetition '+' r = r `Then` Star r
    repetition _ r = r `Or` Empty
atom = char '(' **> regex <** char ')'
   <|> char '[' **> (Class . anyOf <$$> some range) <** char ']'
   <|> char '\\' **> (Class . escape <$$> satisfy (const True))
   <|> const (Class (const True)) <$$> char '.'
   <|> Class . (==) <$$> satisfy (`notElem` "()[]|*+?")
  where
    anyOf tests c = any ($ c) tests
    range = between <$$> plain <** char '-' <**> plain <|> (==) <$$> plain
    between low high c = low <= c && c <= high
    plain = satisfy (/= ']')
    escape c = maybe (== c) id (lookup c [('d', isDigit), ('s', isSpace), ('w', isAlphaNum)])

nullable :: Regex -> Bool
nullable r = case r of
  Empty -> True
  Star _ -> True
  a `Then` b -> nullable a && nullable b
  a `Or` b -> nullable a || nullable b
  _ -> False

-- What is left to match after one character.
derive :: Regex -> Char -> Regex
derive (Class ok) c | ok c = Empty
derive (a `Then` b) c
  | nullable a = (derive a c `andThen` b) `orElse` derive b c
  | otherwise = derive a c `andThen` b
derive (a `Or` b) c = derive a c `orElse` derive b c
derive r@(Star a) c = derive a c `andThen` r
derive _ _ = Never

andThen, orElse :: Regex -> Regex -> Regex
Never `andThen` _ = Never
Empty `andThen` b = b
a `andThen` b = a `Then` b
Never `orElse` b = b
a `orElse` Never = a
a `orElse` b = a `Or` b

-- The longest matches that do not overlap, from the left.
matches :: Regex -> String -> [String]
matches _ "" = []
matches r text = case [n | (n, r') <- zip [0 ..] (scanl derive r text), n > 0, nullable r'] of
  [] -> matches r (tail text)
  lengths -> let (found, rest) = splitAt (last lengths) text in found : matches r rest

answer :: String -> String
answer line = case parse regex pattern of
  [(r, "")] -> pattern ++ " finds " ++ intercalate ", " (matches r (drop 1 text))
  _ -> pattern ++ " is not a pattern"
  where (pattern, text) = break (== ' ') line

main :: IO ()
main = interact (unlines . map answer . lines)

-- input: \d+(\.\d+)? pi is 3.14, e is 2.718, and 42 is whole
-- input: (ab|c)*d abcd xd ccabd
-- input: [A-Z][a-z]+ Lazy programs on Small boards
-- input: (a b
-- out: \d+(\.\d+)? finds 3.14, 2.718, 42
-- out: (ab|c)*d finds abcd, d, ccabd
-- out: [A-Z][a-z]+ finds Lazy, Small
-- out: (a is not a pattern
