-- | The integers, in blocks of as many as a word has bits. A block is known by its first integer,
-- and a word says which of its integers are present.
module Base.IntSet.Block where

import Base.Prim (intBits)
import Data.Bits

blockOf, placeOf, bitOf :: Int -> Int
blockOf k = k .&. negate intBits
placeOf k = k .&. (intBits - 1)
bitOf k = 1 `unsafeShiftL` placeOf k

startsBlock :: Int -> Bool
startsBlock k = placeOf k == 0

-- | The bits of the smaller and of the greater integers in the same block.
bitsBelow, bitsAbove :: Int -> Int
bitsBelow k = bitOf k - 1
bitsAbove k = (-2) `unsafeShiftL` placeOf k

-- | These take a block, and bits that are not all zero.
least, greatest :: Int -> Int -> Int
least block bits = block + countTrailingZeros bits
greatest block bits = block + (intBits - 1 - countLeadingZeros bits)

withoutLeast, withoutGreatest :: Int -> Int
withoutLeast bits = bits .&. (bits - 1)
withoutGreatest bits = bits `xor` bitOf (greatest 0 bits)

foldrBlock, foldrBlock' :: (Int -> b -> b) -> Int -> Int -> b -> b
foldrBlock f !block bits z
  | bits == 0 = z
  | otherwise = (f $! least block bits) (foldrBlock f block (withoutLeast bits) z)
foldrBlock' f !block bits !z
  | bits == 0 = z
  | !k <- greatest block bits = foldrBlock' f block (bits `xor` bitOf k) (f k z)

foldlBlock, foldlBlock' :: (b -> Int -> b) -> b -> Int -> Int -> b
foldlBlock f z !block bits
  | bits == 0 = z
  | !k <- greatest block bits = f (foldlBlock f z block (bits `xor` bitOf k)) k
foldlBlock' f !z !block bits
  | bits == 0 = z
  | otherwise = foldlBlock' f (f z $! least block bits) block (withoutLeast bits)
