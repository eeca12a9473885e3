-- | The integers of a fixed width, in ranges and as indices.
module Base.Sized.Enum () where

import Base.Enum.Errors
import Base.Ix (Ix (..))
import Base.Prim
import Base.Sized

instance Width t => Enum (Sized t) where
  succ n = if n == maxBound then noSuccessor (typeName n) else n + 1
  pred n = if n == minBound then noPredecessor (typeName n) else n - 1
  toEnum n
    | sameNumber n x = x
    | otherwise = noSuchValue (typeName x) n (minBound `asTypeOf` x, maxBound)
    where x = fromIntegral n
  fromEnum x = if fitsInt x || sameNumber n x then n else noSuchInt (typeName x) x
    where n = fromIntegral x
  enumFrom from = enumFromTo from maxBound
  enumFromTo from to
    | from > to = []
    | otherwise = from : (if from == to then [] else enumFromTo (from + 1) to)
  enumFromThen from next = enumFromThenTo from next (if from <= next then maxBound else minBound)

  -- A step that has wrapped around ends behind where it began.
  enumFromThenTo from next to
    | from <= next = if from <= to then up from else []
    | otherwise = if from >= to then down from else []
    where
      step = next - from
      up !n = n : (let m = n + step in if m < n || m > to then [] else up m)
      down !n = n : (let m = n + step in if m > n || m < to then [] else down m)

fitsInt :: Width t => Sized t -> Bool
fitsInt x = width x < intBits || hasSign x && width x == intBits

sameNumber :: Width t => Int -> Sized t -> Bool
sameNumber n x = fromIntegral x == n && fromIntegral n == x && (n < 0) == (x < 0)

instance Width t => Ix (Sized t) where
  range (low, high) = [low .. high]
  inRange (low, high) i = low <= i && i <= high
  unsafeIndex (low, _) i = fromIntegral i - fromIntegral low
