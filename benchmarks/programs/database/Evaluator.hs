-- What operators, functions and aggregates do, in SQL's logic of three values.
module Evaluator (compile, reduce) where

import Data.Char (toLower, toUpper)
import Data.List (find, foldl1', tails)
import Data.Maybe (fromMaybe, listToMaybe)
import qualified Data.Set as Set
import Plan
import Syntax
import Value

-- Turns a scalar into a function of a row. A query inside it is run at most once.
compile :: (Plan -> [Row]) -> Scalar -> Row -> Value
compile run = go
  where
    go scalar = case scalar of
      Constant value -> const value
      Field i -> (!! i)
      Unary operator a -> unary operator . go a
      Binary operator a b -> binary operator <$> go a <*> go b
      Call function arguments -> apply function <$> traverse go arguments
      If test yes no -> choose <$> go test <*> go yes <*> go no
      Cast target a -> cast target . go a
      Member a plan -> member (Set.fromList (concat (run plan))) . go a
      First plan -> const (fromMaybe Null (listToMaybe (concat (run plan))))
      NonEmpty plan -> const (Boolean (not (null (run plan))))
    choose test yes no = if isTrue test then yes else no

member :: Set.Set Value -> Value -> Value
member _ Null = Null
member values value
  | value `Set.member` values = Boolean True
  | Null `Set.member` values = Null
  | otherwise = Boolean False

unary :: Unary -> Value -> Value
unary IsNull value = Boolean (value == Null)
unary Not (Boolean b) = Boolean (not b)
unary Negate (Whole n) = Whole (negate n)
unary Negate (Real x) = Real (negate x)
unary _ _ = Null

binary :: Binary -> Value -> Value -> Value
binary And a b = connect False a b
binary Or a b = connect True a b
binary _ Null _ = Null
binary _ _ Null = Null
binary (Arithmetic operator) a b = arithmetic operator a b
binary (Compare comparison) a b = Boolean (holds comparison (compare a b))
binary Append a b = Text (display a ++ display b)
binary Like a b = Boolean (display a `like` display b)

-- And or or, given the truth value that decides it alone.
connect :: Bool -> Value -> Value -> Value
connect decisive a b
  | a == Boolean decisive || b == Boolean decisive = Boolean decisive
  | a == Null = Null
  | otherwise = b

arithmetic :: Arithmetic -> Value -> Value -> Value
arithmetic operator (Whole a) (Whole b) = case operator of
  Plus -> Whole (a + b)
  Minus -> Whole (a - b)
  Times -> Whole (a * b)
  Divide | b /= 0 -> Whole (a `quot` b)
  Modulo | b /= 0 -> Whole (a `rem` b)
  _ -> Null
arithmetic operator (Real a) (Real b) = case operator of
  Plus -> Real (a + b)
  Minus -> Real (a - b)
  Times -> Real (a * b)
  Divide | b /= 0 -> Real (a / b)
  _ -> Null
arithmetic _ _ _ = Null

holds :: Comparison -> Ordering -> Bool
holds Equal = (== EQ)
holds Unequal = (/= EQ)
holds Less = (== LT)
holds AtMost = (/= GT)
holds Greater = (== GT)
holds AtLeast = (/= LT)

like :: String -> String -> Bool
like text ('%' : mask) = any (`like` mask) (tails text)
like (c : text) (m : mask) = (m == '_' || m == c) && like text mask
like text mask = null text && null mask

apply :: Function -> [Value] -> Value
apply function arguments = case (function, arguments) of
  (Coalesce, _) -> fromMaybe Null (find (/= Null) arguments)
  (Abs, [Whole n]) -> Whole (abs n)
  (Abs, [Real x]) -> Real (abs x)
  (Round, [Real x]) -> Whole (round x)
  (Length, [Text s]) -> Whole (length s)
  (Upper, [Text s]) -> Text (map toUpper s)
  (Lower, [Text s]) -> Text (map toLower s)
  (Substr, [Text s, Whole from, Whole count]) -> Text (take count (drop (from - 1) s))
  (Hash, [Whole a, Whole b]) -> Whole (scramble (scramble (a * 7919 + b) + a))
  _ -> Null
  where
    scramble n = let m = n `mod` 1000003 in (m * m * 48271 + m) `mod` 2147483647

reduce :: Aggregate -> Bool -> [Value] -> Value
reduce aggregate once values = case aggregate of
  Count -> Whole (length present)
  _ | null present -> Null
  Sum -> total
  Avg -> arithmetic Divide total (Real (fromIntegral (length present)))
  Min -> minimum present
  Max -> maximum present
  where
    present = (if once then Set.toList . Set.fromList else id) (filter (/= Null) values)
    total = foldl1' (arithmetic Plus) present
