-- A calculator for the console. On a board that is the UART: each line is answered as it arrives.
--
--   sum     = product {("+" | "-") product}
--   product = factor {("*" | "/") factor}
--   factor  = number | "-" factor | "(" sum ")"
import Data.Char (isDigit, isSpace)

-- Reads a value from the front of the text and gives what is left, or says what is wrong.
type Parser = String -> Either String (Int, String)

sumOf, productOf, factor :: Parser
sumOf = chain productOf "+-"
productOf = chain factor "*/"
factor text = case dropWhile isSpace text of
  '-' : rest -> factor rest >>= \(n, after) -> Right (negate n, after)
  '(' : rest -> sumOf rest >>= \(n, after) -> case after of
    ')' : more -> Right (n, more)
    _ -> Left "expected )"
  rest -> case span isDigit rest of
    ([], _) -> Left "expected a number"
    (digits, after) -> Right (read digits, after)

-- Operands with some operators between them, grouped to the left.
chain :: Parser -> [Char] -> Parser
chain operand operators text = operand text >>= more
  where
    more (a, rest) = case dropWhile isSpace rest of
      op : after | op `elem` operators ->
        operand after >>= \(b, left) -> apply op a b >>= \n -> more (n, left)
      after -> Right (a, after)

apply :: Char -> Int -> Int -> Either String Int
apply '+' a b = Right (a + b)
apply '-' a b = Right (a - b)
apply '*' a b = Right (a * b)
apply _ _ 0 = Left "division by zero"
apply _ a b = Right (a `div` b)

answer :: String -> String
answer line = case sumOf line of
  Right (n, []) -> "= " ++ show n
  Right (_, c : _) -> "? unexpected " ++ [c]
  Left problem -> "? " ++ problem

-- A terminal on a serial line sends a carriage return for the Enter key.
main :: IO ()
main = interact (unlines . map answer . filter (not . null) . lines . map enter)
  where enter c = if c == '\r' then '\n' else c

-- input: 1 + 2 * 3
-- input: (10 - 4 - 1) * -(2 + 2)
-- input: 7 / (3 - 3)
-- input: 2 * (3
-- input: 1 2
-- out: = 7
-- out: = -20
-- out: ? division by zero
-- out: ? expected )
-- out: ? unexpected 2
