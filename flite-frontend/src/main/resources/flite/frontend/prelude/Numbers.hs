-- Integers: order, arithmetic and bits. The operators themselves are primitives.

infixr 8 ^
infixl 8 `shiftL`, `shiftR`, `shift`
infixl 7 *, `div`, `mod`, `quot`, `rem`, .&.
infixl 6 +, -, `xor`
infixl 5 .|.
infix 4 ==, /=, <, <=, >, >=

-- Order

compare :: Int -> Int -> Ordering
compare a b
  | a < b = LT
  | a == b = EQ
  | otherwise = GT

min, max :: Int -> Int -> Int
min a b = if a <= b then a else b
max a b = if a <= b then b else a

minBound, maxBound :: Int
minBound = primLeastInteger
maxBound = complement primLeastInteger

-- Arithmetic

negate, abs, signum, succ, pred :: Int -> Int
negate n = 0 - n
abs n = if n < 0 then 0 - n else n
signum n
  | n < 0 = -1
  | n == 0 = 0
  | otherwise = 1
succ n = n + 1
pred n = n - 1

even, odd :: Int -> Bool
even n = n .&. 1 == 0
odd n = n .&. 1 /= 0

divMod, quotRem :: Int -> Int -> (Int, Int)
divMod a b = primStrictPair (a `div` b) (a `mod` b)
quotRem a b = primStrictPair (a `quot` b) (a `rem` b)

primStrictPair :: a -> b -> (a, b)
primStrictPair !x !y = (x, y)

(^) :: Int -> Int -> Int
base ^ power
  | power < 0 = error "^: negative exponent"
  | power == 0 = 1
  | otherwise = go 1 base power
  where
    go !result !b n
      | n == 1 = result * b
      | otherwise = go (if odd n then result * b else result) (b * b) (n `shiftR` 1)

-- Conversions. There is one kind of number, so they have little to do.

fromIntegral, fromInteger, toInteger, toEnum :: Int -> Int
fromIntegral n = n
fromInteger n = n
toInteger n = n
toEnum n = n

genericLength :: [a] -> Int
genericLength xs = length xs

fromEnum :: a -> Int
fromEnum x
  | primIsInteger x = x
  | otherwise = case x of
      False -> 0
      True -> 1
      LT -> 0
      EQ -> 1
      GT -> 2
      () -> 0

primIsInteger :: a -> Bool
primIsInteger x = primTagOf x == -1

-- Bits

bit :: Int -> Int
bit i = 1 `shiftL` i

shift, setBit, clearBit, complementBit :: Int -> Int -> Int
shift n by = if by >= 0 then n `shiftL` by else n `shiftR` negate by
setBit n i = n .|. bit i
clearBit n i = n .&. complement (bit i)
complementBit n i = n `xor` bit i

testBit :: Int -> Int -> Bool
testBit n i = n .&. bit i /= 0

popCount, countTrailingZeros, countLeadingZeros, finiteBitSize :: Int -> Int
popCount bits = go 0 bits
  where go !count n = if n == 0 then count else go (count + 1) (n .&. (n - 1))
countTrailingZeros n = popCount (complement n .&. (n - 1))
countLeadingZeros bits = if bits < 0 then 0 else go primIntegerBits bits
  where go !count n = if n == 0 then count else go (count - 1) (n `shiftR` 1)
finiteBitSize _ = primIntegerBits
