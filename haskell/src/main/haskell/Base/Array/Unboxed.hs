-- | The types whose values an array can hold as plain bytes.
module Base.Array.Unboxed (Unboxed (..), zeroedBytes) where

import Base.Array (upTo)
import Base.Prim
import Base.Sized
import Base.Sized.Halves (Halves (..))
import Data.Bits

class Unboxed e where
  -- | Does not evaluate its argument.
  bitsEach :: Maybe e -> Int

  peek :: Bytes -> Int -> IO e
  poke :: Bytes -> Int -> e -> IO ()

-- | Room for so many elements of so many bits. A size that would overflow is too large for any
-- heap.
zeroedBytes :: Int -> Int -> IO Bytes
zeroedBytes count bits = do
  let size
        | bits < 8 = shiftR count 6 * 8 + 8
        | count > shiftR maxBound 4 = maxBound
        | otherwise = (count * shiftR bits 3 + 7) .&. complement 7
  bytes <- newBytes size
  bytes <$ upTo (size `quot` wordBytes) (\k -> writeInteger bytes wordBytes k 0)

wordBytes :: Int
wordBytes = shiftR intBits 3

instance Unboxed Bool where
  bitsEach _ = 1
  peek bytes k = readInteger bytes 1 (shiftR k 3) >>= \byte -> return $! byte .&. flag k /= 0
  poke bytes k x = do
    byte <- readInteger bytes 1 (shiftR k 3)
    writeInteger bytes 1 (shiftR k 3) (if x then byte .|. flag k else byte .&. complement (flag k))

flag :: Int -> Int
flag k = shiftLeftInt 1 (k .&. 7)

instance Unboxed Char where
  bitsEach _ = 32
  peek bytes k = readInteger bytes 4 k >>= \code -> return $! unsafeChr code
  poke bytes k c = writeInteger bytes 4 k (ord c)

instance Unboxed Int where
  bitsEach _ = intBits
  peek bytes k = readInteger bytes wordBytes k
  poke bytes k n = writeInteger bytes wordBytes k n

deriving instance Unboxed Word

instance Unboxed Double where
  bitsEach _ = 64
  peek bytes k = readReal bytes 8 k
  poke bytes k x = writeReal bytes 8 k x

instance Unboxed Float where
  bitsEach _ = 32
  peek bytes k = readReal bytes 4 k >>= \x -> return $! Float x
  poke bytes k (Float x) = writeReal bytes 4 k x

instance Width t => Unboxed (Sized t) where
  bitsEach _ = width (Sized 0 :: Sized t)
  peek bytes k
    | isSplit sample = do
        low <- readInteger bytes 4 (2 * k)
        high <- readInteger bytes 4 (2 * k + 1)
        return $! joined (Halves high low)
    | otherwise = readInteger bytes (shiftR (width sample) 3) k >>= \n -> return $! wrap (Sized n)
    where
      sample = Sized 0 :: Sized t
  poke bytes k x@(Sized n)
    | isSplit x, Halves high low <- halves x =
        writeInteger bytes 4 (2 * k) low >> writeInteger bytes 4 (2 * k + 1) high
    | otherwise = writeInteger bytes (shiftR (width x) 3) k n
