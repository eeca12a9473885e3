-- | Integers of a fixed width: one definition for all of "Data.Int" and "Data.Word".
--
-- A value is an 'Int', whose spare bits repeat its sign, or are zero if it has none. Only one that
-- is wider than the target's word is a pair of 'Halves'. Each operation asks which kind it has, and
-- the optimiser answers, so that just an operation on 'Int's and at most a mask remain.
module Base.Sized (Sized (..), Width (..), isSplit, halves, joined, wrap, combining) where

import Base.Arithmetic
import Base.Int (showsUnsigned)
import Base.Integer (lowWord)
import Base.Prim
import Base.Ratio (Ratio (..))
import Base.Read.Number (accumulate, signedNumber, wholeNumber)
import Base.Sized.Halves (Halves (..))
import qualified Base.Sized.Halves as Halves

newtype Sized t = Sized Int

type Operator t = Sized t -> Sized t -> Sized t

-- | No method evaluates its argument.
class Width t where
  width :: Sized t -> Int
  hasSign :: Sized t -> Bool
  typeName :: Sized t -> String

isSplit :: Width t => Sized t -> Bool
isSplit n = width n == 64 && intBits == 32

-- | Whether the top bit of the 'Int' may be set in a number that is not negative.
isFullWord :: Width t => Sized t -> Bool
isFullWord n = not (hasSign n) && width n >= 32 && width n == intBits

halves :: Sized t -> Halves
halves = unsafeCoerce

joined :: Halves -> Sized t
joined = unsafeCoerce

-- | Puts right the spare bits of a value that is not split.
wrap :: Width t => Sized t -> Sized t
wrap x@(Sized n)
  | width x >= intBits = x
  | hasSign x = Sized (shiftRightInt (shiftLeftInt n (intBits - width x)) (intBits - width x))
  | otherwise = Sized (andInt n (shiftLeftInt 1 (width x) - 1))

-- | Takes one operation in both its forms. The spare bits are left as it leaves them.
combining :: Width t => (Int -> Int -> Int) -> (Halves -> Halves -> Halves) -> Operator t
combining whole split x@(Sized a) y@(Sized b) =
  if isSplit x then joined (split (halves x) (halves y)) else Sized (whole a b)

instance Width t => Eq (Sized t) where
  x@(Sized a) == y@(Sized b) = if isSplit x then Halves.equal (halves x) (halves y) else a == b
  x /= y = not (x == y)

instance Width t => Ord (Sized t) where
  x@(Sized a) < y@(Sized b)
    | isSplit x = (if hasSign x then Halves.less else Halves.below) (halves x) (halves y)
    | otherwise = if isFullWord x then lessUnsigned a b else a < b
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)
  compare x y
    | x < y = LT
    | x == y = EQ
    | otherwise = GT

instance Width t => Bounded (Sized t) where
  minBound
    | not (hasSign witness) = 0
    | isSplit witness = joined (Halves leastInt 0)
    | otherwise = Sized (shiftLeftInt (-1) (width witness - 1))
    where witness = Sized 0 :: Sized t
  maxBound = minBound - 1

-- | Takes one number in both its forms.
choosing :: forall t. Width t => Int -> Halves -> Sized t
choosing whole split = if isSplit (Sized 0 :: Sized t) then joined split else wrap (Sized whole)

instance Width t => Num (Sized t) where
  x + y = wrap (combining (+) Halves.plus x y)
  x - y = wrap (combining (-) Halves.minus x y)
  x * y = wrap (combining (*) Halves.times x y)
  abs n = if isNegative n then negate n else n
  signum n
    | isNegative n = -1
    | otherwise = if n == 0 then 0 else 1
  fromInteger n = choosing (lowWord n) (Halves.fromExact n)
  fromInt n = choosing n (Halves.fromSigned n)
  fromWord (Word n) = choosing n (Halves 0 n)
  fromWide high low n = choosing (fromWide high low n) (Halves high low)

isNegative :: Width t => Sized t -> Bool
isNegative n = hasSign n && n < 0

instance Width t => Real (Sized t) where
  toRational n = toInteger n :% 1
  toFractional = toNum

instance Width t => Integral (Sized t) where
  quot x y
    | quotientOverflows x y = overflowError
    | otherwise = dividing quotInt quotUnsigned fst x y
  rem x y = dividing remInt remUnsigned snd x y
  div x@(Sized a) y@(Sized b)
    | not (hasSign x) = quot x y
    | quotientOverflows x y = overflowError
    | isSplit x = if roundedUp (rem x y) y then quot x y - 1 else quot x y
    | otherwise = Sized (divInt a b)
  mod x@(Sized a) y@(Sized b)
    | not (hasSign x) = rem x y
    | isSplit x = let r = rem x y in if roundedUp r y then r + y else r
    | otherwise = Sized (modInt a b)
  quotRem x y = pairing quot rem x y
  divMod x y = pairing div mod x y
  toInteger = toNum
  toNum x@(Sized n)
    | isSplit x = fromHalves (hasSign x) (halves x)
    | otherwise = if isFullWord x then fromWord (Word n) else fromInt n
  fromTruncated x
    | isSplit witness || isFullWord witness = fromInteger (fromTruncated x)
    | otherwise = fromInt (truncateDouble x)
    where witness = Sized 0 :: Sized t

-- | Tests the divisor first, so that a literal one leaves no test.
quotientOverflows :: Width t => Sized t -> Sized t -> Bool
quotientOverflows !x y = hasSign x && y == -1 && x == minBound

-- | Takes a division with a sign, the same without, and which of a pair it gives.
dividing
  :: Width t
  => (Int -> Int -> Int) -> (Int -> Int -> Int) -> ((Halves, Halves) -> Halves) -> Operator t
dividing signed unsigned part x@(Sized a) y@(Sized b)
  | isSplit x = joined (part (divide (halves x) (halves y)))
  | otherwise = Sized (if hasSign x then signed a b else unsigned a b)
  where divide = if hasSign x then Halves.divideSigned else Halves.divideUnsigned

-- | Whether a division that left this remainder of this divisor has rounded its quotient up.
roundedUp :: Width t => Sized t -> Sized t -> Bool
roundedUp r y = r /= 0 && isNegative r /= isNegative y

-- | The remainder has a value even where the quotient has none.
pairing :: Width t => Operator t -> Operator t -> Sized t -> Sized t -> (Sized t, Sized t)
pairing quotient remainder x y
  | quotientOverflows x y = (overflowError, 0)
  | otherwise = let { !q = quotient x y; !r = remainder x y } in (q, r)

instance Width t => Show (Sized t) where
  showsPrec precedence x@(Sized n)
    | not (isSplit x) = if isFullWord x then showsUnsigned n else showsPrec precedence n
    | isNegative x = showParen (precedence > 6) (showChar '-' . showsHalves (halves (negate x)))
    | otherwise = showsHalves (halves x)

-- | Reads no sign.
showsHalves :: Halves -> String -> String
showsHalves (Halves 0 low) rest = showsUnsigned low rest
showsHalves n rest = case Halves.divideUnsigned n (Halves 0 10) of
  (higher, Halves _ digit) -> showsHalves higher (showsUnsigned digit rest)

instance Width t => Read (Sized t) where
  readsPrec _ = signedNumber (wholeNumber (accumulate 0))
