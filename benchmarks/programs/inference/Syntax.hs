-- The terms and types of a small ML.
module Syntax (Name, Term (..), Type (..), Scheme (..), int, bool, list, pair, (-->), pretty) where

type Name = String

data Term
  = Var Name
  | Number Int
  | Lambda Name Term
  | Apply Term Term
  | If Term Term Term
  | Let Name Term Term

data Type = Unknown !Int | Con Name [Type]

data Scheme = Forall [Int] Type

int, bool :: Type
int = Con "Int" []
bool = Con "Bool" []

list :: Type -> Type
list t = Con "List" [t]

infixr 5 -->

pair, (-->) :: Type -> Type -> Type
pair a b = Con "Pair" [a, b]
a --> b = Con "Fun" [a, b]

pretty :: Type -> String
pretty (Unknown _) = "_"
pretty (Con name []) = name
pretty (Con name arguments) = "(" ++ unwords (name : map pretty arguments) ++ ")"
