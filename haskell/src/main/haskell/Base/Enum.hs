-- | Types whose values can be counted off, and types with ends.
module Base.Enum (Enum (..), Bounded (..)) where

class Enum a where
  succ, pred :: a -> a
  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)

  toEnum :: Int -> a
  fromEnum :: a -> Int

  enumFrom :: a -> [a]
  enumFrom from = map toEnum [fromEnum from ..]

  enumFromThen :: a -> a -> [a]
  enumFromThen from next = map toEnum [fromEnum from, fromEnum next ..]

  enumFromTo :: a -> a -> [a]
  enumFromTo from to = map toEnum [fromEnum from .. fromEnum to]

  enumFromThenTo :: a -> a -> a -> [a]
  enumFromThenTo from next to = map toEnum [fromEnum from, fromEnum next .. fromEnum to]

class Bounded a where
  minBound, maxBound :: a
