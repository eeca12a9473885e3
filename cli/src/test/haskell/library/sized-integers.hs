-- Each integer of a fixed width, against Integer. On a 32-bit target, those of 64 bits are pairs.
import Data.Bits
import Data.Int
import Data.Word

-- | Numbers at the edges of every width, and some with no pattern.
samples :: [Integer]
samples = [0, 1, -1, 10, -7, 200, 0xffff, 2 ^ 31, 2 ^ 32 - 1, 2 ^ 32, 2 ^ 63, 2 ^ 63 - 1] ++ mixed
  where mixed = [shiftR (3 ^ 40) count | count <- [0, 9, 25, 33]]

type Operation = Integer -> Integer -> Integer

-- | Takes a type's width and least value, and its operations in the order of the models below.
-- Names those that differ. It is not inlined, so that all types share one copy.
differences :: Int -> Integer -> [Operation] -> [String]
differences width least operations =
  [name | (f, (name, seconds, model)) <- zip operations models, not (agree f seconds model)]
  where
    wrapped n = (n - least) `mod` bit width + least
    unsigned n = n `mod` bit width
    values = map wrapped samples
    divisors = filter (`notElem` [0, -1]) values
    counts = [0, 1, 7, 31, 32, 33, 63, 64, 70]
    agree f seconds model = and [f x y == wrapped (model x y) | x <- values, y <- seconds]
    rotated x n = let m = unsigned x * 2 ^ (n `mod` toInteger width) in m + shiftR m width
    models =
      [ ("+", values, (+)), ("-", values, (-)), ("*", values, (*))
      , ("quot", divisors, quot), ("rem", divisors, rem)
      , ("div", divisors, div), ("mod", divisors, mod), ("xor", values, xor), ("max", values, max)
      , ("shiftL", counts, \x n -> x * 2 ^ n), ("shiftR", counts, \x n -> x `div` 2 ^ n)
      , ("rotate", counts, rotated), ("popCount", [0], \x _ -> toInteger (popCount (unsigned x)))
      , ("show", [0], const), ("Int64", [0], const), ("Word16", [0], \x _ -> x `mod` 65536)
      , ("Double", [4096], div)
      ]
{-# NOINLINE differences #-}

faults :: forall a. (Integral a, Bounded a, FiniteBits a, Show a) => a -> [String]
faults witness = differences (finiteBitSize witness) (toInteger (minBound :: a)) $ map onIntegers
  [ (+), (-), (*), quot, rem, div, mod, xor, max
  , counted shiftL, counted shiftR, counted rotate, \x _ -> fromIntegral (popCount x)
  , \x _ -> fromInteger (read (show x)), \x _ -> fromIntegral (fromIntegral x :: Int64)
  , \x _ -> fromIntegral (fromIntegral x :: Word16)
  , \x _ -> fromInteger (truncate (fromIntegral (shiftR x 12) :: Double))
  ]
  where
    onIntegers f x y = toInteger (f (fromInteger x :: a) (fromInteger y :: a) :: a)
    counted f x n = f x (fromIntegral n)

main :: IO ()
main = do
  print [faults (0 :: Int8), faults (0 :: Int16), faults (0 :: Int32), faults (0 :: Int64)]
  print [faults (0 :: Word8), faults (0 :: Word16), faults (0 :: Word32), faults (0 :: Word64)]
  print (minBound :: Int64, maxBound :: Word64, 0xcbf29ce484222325 * 0x100000001b3 :: Word64)
  print ([250, 252 ..] :: [Word8], [-100, -120 ..] :: [Int8], truncate 1e19 :: Word64)
  print (byteSwap64 0x0102030405060708, bitReverse32 6, countTrailingZeros (bit 40 :: Int64))
  print (read "-129" :: Int8, read "18446744073709551617" :: Word64, countLeadingZeros (1 :: Int64))
  print (minBound `div` (-1 :: Int16))

-- out: [[],[],[],[]]
-- out: [[],[],[],[]]
-- out: (-9223372036854775808,18446744073709551615,12638153115695167455)
-- out: ([250,252,254],[-100,-120],10000000000000000000)
-- out: (578437695752307201,1610612736,40)
-- out: (127,1,63)
-- err: arithmetic overflow
-- exit: 3
