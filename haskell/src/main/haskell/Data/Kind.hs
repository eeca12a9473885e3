-- | The kinds that have names.
module Data.Kind (Type, Constraint) where

-- | The kind of types that have values, also written @*@.
data Type

data Constraint
