-- The values that a table can hold, and their types.
module Value (Value (..), Row, Type (..), typeOf, typeName, display, literal, cast, isTrue) where

import Numeric (showFFloat)
import Text.Read (readMaybe)

data Value
  = Null
  | Boolean !Bool
  | Whole !Int
  | Real !Double
  | Text String
  deriving (Eq, Ord)

type Row = [Value]

data Type = NullType | BooleanType | WholeType | RealType | TextType
  deriving (Eq)

typeOf :: Value -> Type
typeOf Null = NullType
typeOf (Boolean _) = BooleanType
typeOf (Whole _) = WholeType
typeOf (Real _) = RealType
typeOf (Text _) = TextType

typeName :: Type -> String
typeName NullType = "null"
typeName BooleanType = "boolean"
typeName WholeType = "integer"
typeName RealType = "real"
typeName TextType = "text"

display :: Value -> String
display Null = "null"
display (Boolean b) = if b then "true" else "false"
display (Whole n) = show n
display (Real x) = showFFloat (Just 2) x ""
display (Text s) = s

-- A value as it is written in a query.
literal :: Value -> String
literal (Text s) = "'" ++ concatMap (\c -> if c == '\'' then "''" else [c]) s ++ "'"
literal value = display value

-- A value that has no counterpart in the type becomes null.
cast :: Type -> Value -> Value
cast target value = case (target, value) of
  (_, Null) -> Null
  (TextType, _) -> Text (display value)
  (RealType, Whole n) -> Real (fromIntegral n)
  (RealType, Text s) -> maybe Null Real (readMaybe s)
  (WholeType, Real x) -> Whole (truncate x)
  (WholeType, Boolean b) -> Whole (fromEnum b)
  (WholeType, Text s) -> maybe Null Whole (readMaybe s)
  (BooleanType, Whole n) -> Boolean (n /= 0)
  _ | typeOf value == target -> value
  _ -> Null

isTrue :: Value -> Bool
isTrue = (== Boolean True)
