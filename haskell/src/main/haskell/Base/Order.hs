-- | Equality and order.
module Base.Order (Eq (..), Ord (..), Ordering (..)) where

infix 4 ==, /=, <, <=, >, >=

class Eq a where
  (==), (/=) :: a -> a -> Bool
  x == y = not (x /= y)
  x /= y = not (x == y)

data Ordering = LT | EQ | GT
  deriving (Eq, Ord, Show, Enum, Bounded)

class Eq a => Ord a where
  compare :: a -> a -> Ordering
  compare x y
    | x == y = EQ
    | x <= y = LT
    | otherwise = GT

  (<), (<=), (>), (>=) :: a -> a -> Bool
  x < y = case compare x y of { LT -> True; _ -> False }
  x <= y = case compare x y of { GT -> False; _ -> True }
  x > y = case compare x y of { GT -> True; _ -> False }
  x >= y = case compare x y of { LT -> False; _ -> True }

  max, min :: a -> a -> a
  max x y = if x <= y then y else x
  min x y = if x <= y then x else y
