-- | The instances of 'Word', which is an 'Int' read without a sign.
module Base.Word () where

import Base.Arithmetic
import Base.Enum.Errors
import Base.Int (showsUnsigned)
import Base.Integer (lowWord)
import Base.Prim
import Base.Ratio (Ratio (..))

instance Eq Word where
  Word a == Word b = a == b
  Word a /= Word b = a /= b

instance Ord Word where
  Word a < Word b = lessUnsigned a b
  Word a <= Word b = not (lessUnsigned b a)
  a > b = b < a
  a >= b = b <= a
  compare a b
    | a < b = LT
    | a == b = EQ
    | otherwise = GT

instance Bounded Word where
  minBound = Word 0
  maxBound = Word (-1)

instance Num Word where
  Word a + Word b = Word (a + b)
  Word a - Word b = Word (a - b)
  Word a * Word b = Word (a * b)
  negate (Word n) = Word (negate n)
  abs n = n
  signum n = if n == 0 then 0 else 1
  fromInteger n = Word (lowWord n)
  fromInt = Word
  fromWord n = n
  fromWide high low n = Word (fromWide high low n)

instance Real Word where
  toRational n = toInteger n :% 1

instance Integral Word where
  quot (Word a) (Word b) = Word (quotUnsigned a b)
  rem (Word a) (Word b) = Word (remUnsigned a b)
  div = quot
  mod = rem
  quotRem a b = let { !q = quot a b; !r = rem a b } in (q, r)
  divMod = quotRem
  toInteger = fromWord
  toNum = fromWord

instance Enum Word where
  succ n = if n == maxBound then noSuccessor "Word" else n + 1
  pred n = if n == minBound then noPredecessor "Word" else n - 1
  toEnum n = if n < 0 then noSuchValue "Word" n (minBound, maxBound :: Word) else Word n
  fromEnum (Word n) = if n < 0 then noSuchInt "Word" (Word n) else n
  enumFrom from = enumFromTo from maxBound
  enumFromTo from to = map ofRank [rank from .. rank to]
  enumFromThen from next = map ofRank [rank from, rank next ..]
  enumFromThenTo from next to = map ofRank [rank from, rank next .. rank to]

-- | The 'Int' that has the same place in its type's order.
rank :: Word -> Int
rank (Word n) = xorInt n leastInt

ofRank :: Int -> Word
ofRank n = Word (xorInt n leastInt)

instance Show Word where
  showsPrec _ (Word n) = showsUnsigned n
