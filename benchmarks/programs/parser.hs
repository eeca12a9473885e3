-- Parser combinators: prints arithmetic expressions, parses them back, and evaluates them.

import Data.Char (digitToInt, isDigit, isSpace)
import Data.List (foldl')

size :: Int
size = 2400 -- board: 5

newtype Parser a = Parser (String -> Maybe (a, String))

infixl 3 `orElse`
infixl 1 `bind`

parse :: Parser a -> String -> Maybe (a, String)
parse (Parser p) = p

succeed :: a -> Parser a
succeed x = Parser (\input -> Just (x, input))

bind :: Parser a -> (a -> Parser b) -> Parser b
bind p next = Parser $ \input -> case parse p input of
  Nothing -> Nothing
  Just (x, rest) -> parse (next x) rest

orElse :: Parser a -> Parser a -> Parser a
orElse p q = Parser $ \input -> case parse p input of
  Nothing -> parse q input
  result -> result

satisfy :: (Char -> Bool) -> Parser Char
satisfy test = Parser $ \input -> case input of
  c : rest | test c -> Just (c, rest)
  _ -> Nothing

many, some :: Parser a -> Parser [a]
many p = some p `orElse` succeed []
some p = p `bind` \x -> many p `bind` \xs -> succeed (x : xs)

token :: Parser a -> Parser a
token p = p `bind` \x -> many (satisfy isSpace) `bind` \_ -> succeed x

symbol :: Char -> a -> Parser a
symbol c meaning = token (satisfy (== c)) `bind` \_ -> succeed meaning

chainLeft :: Parser a -> Parser (a -> a -> a) -> Parser a
chainLeft operand operator = operand `bind` rest
  where rest x = (operator `bind` \f -> operand `bind` \y -> rest (f x y)) `orElse` succeed x

data Expr = Number Int | Add Expr Expr | Subtract Expr Expr | Multiply Expr Expr

expression, term, factor, number :: Parser Expr
expression = chainLeft term (symbol '+' Add `orElse` symbol '-' Subtract)
term = chainLeft factor (symbol '*' Multiply)
factor = number `orElse` (symbol '(' () `bind` \_ -> expression `bind` symbol ')')
number = token (some (satisfy isDigit)) `bind` succeed . Number . decimal
  where decimal = foldl' (\n d -> 10 * n + digitToInt d) 0

eval :: Expr -> Int
eval (Number n) = n
eval (Add a b) = (eval a + eval b) `mod` 10007
eval (Subtract a b) = (eval a - eval b) `mod` 10007
eval (Multiply a b) = eval a * eval b `mod` 10007

source :: Int -> Int -> String -> String
source 0 seed rest = show seed ++ rest
source depth seed rest = '(' : part 1 (operator ++ part 2 (')' : rest))
  where
    part k = source (depth - 1) ((seed * 31 + k) `mod` 9973)
    operator = [" + ", " * ", " - "] !! (seed `mod` 3)

value :: String -> Int
value text = case parse expression text of
  Just (e, []) -> eval e
  _ -> error "syntax error"

main :: IO ()
main = print (sum [value (source 9 seed "") | seed <- [1 .. size]])
