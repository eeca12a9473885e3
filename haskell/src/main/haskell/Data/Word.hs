-- | Integers without a sign, whose arithmetic wraps around.
module Data.Word
  ( Word, Word8, Word16, Word32, Word64
  , byteSwap16, byteSwap32, byteSwap64, bitReverse8, bitReverse16, bitReverse32, bitReverse64
  ) where

import Base.Sized.Types
import Data.Bits

byteSwap16 :: Word16 -> Word16
byteSwap16 n = rotate n 8

byteSwap32 :: Word32 -> Word32
byteSwap32 n = rotate (swapRuns 8 0x00ff00ff n) 16

byteSwap64 :: Word64 -> Word64
byteSwap64 n = rotate (swapRuns 16 0x0000ffff0000ffff (swapRuns 8 0x00ff00ff00ff00ff n)) 32

bitReverse8 :: Word8 -> Word8
bitReverse8 = reverseEachByte

bitReverse16 :: Word16 -> Word16
bitReverse16 n = byteSwap16 (reverseEachByte n)

bitReverse32 :: Word32 -> Word32
bitReverse32 n = byteSwap32 (reverseEachByte n)

bitReverse64 :: Word64 -> Word64
bitReverse64 n = byteSwap64 (reverseEachByte n)

reverseEachByte :: (Bits a, Num a) => a -> a
reverseEachByte =
  swapRuns 4 0x0f0f0f0f0f0f0f0f . swapRuns 2 0x3333333333333333 . swapRuns 1 0x5555555555555555

-- | Each run of so many bits that the mask picks changes places with the run above it.
swapRuns :: Bits a => Int -> a -> a -> a
swapRuns count mask n = shiftL (n .&. mask) count .|. shiftR n count .&. mask
