-- Each integer of a fixed width, against Integer. On a 32-bit target, those of 64 bits are pairs.
import Data.Bits
import Data.Int
import Data.Ix
import Data.Word

-- | Numbers at the edges of every width, and some with no pattern.
samples :: [Integer]
samples = [0, 1, -1, 10, -7, 200, 0xffff, 2 ^ 31, 2 ^ 32 - 1, 2 ^ 32, 2 ^ 63, 2 ^ 63 - 1] ++ mixed
  where mixed = [shiftR (3 ^ 40) count | count <- [0, 9, 25, 33]]

-- | Names the operations that differ from Integer's.
faults :: forall a. (Integral a, Bounded a, FiniteBits a, Ix a, Read a, Show a) => a -> [String]
faults witness = [name | (name, False) <- laws]
  where
    width = finiteBitSize witness
    least = toInteger (minBound :: a)
    wrapped n = (n - least) `mod` bit width + least
    unsigned x = toInteger x `mod` bit width
    values = map fromInteger samples :: [a]
    pairs = [(x, y) | x <- values, y <- values]
    divisible = [(x, y) | (x, y) <- pairs, y /= 0, x /= minBound || toInteger y /= -1]
    counts = [0, 1, 7, 31, 32, 33, 63, 64, 70]
    agree cases f g =
      and [toInteger (f x y) == wrapped (toInteger x `g` toInteger y) | (x, y) <- cases]
    moves f g = and [toInteger (f x n) == wrapped (toInteger x `g` n) | x <- values, n <- counts]
    rotated n count = let m = shiftL (unsigned n) (count `mod` width) in m + shiftR m width
    laws =
      [ ("fromInteger", map toInteger values == map wrapped samples)
      , ("+", agree pairs (+) (+)), ("-", agree pairs (-) (-)), ("*", agree pairs (*) (*))
      , ("quot", agree divisible quot quot), ("rem", agree divisible rem rem)
      , ("div", agree divisible div div), ("mod", agree divisible mod mod)
      , ("xor", agree pairs xor xor), ("max", agree pairs max max)
      , ("shiftL", moves shiftL shiftL), ("shiftR", moves shiftR shiftR)
      , ("rotate", moves rotate rotated)
      , ("popCount", all (\x -> popCount x == popCount (unsigned x)) values)
      , ("leading", all (\x -> shiftR (unsigned x) (width - countLeadingZeros x) == 0) values)
      , ("show", all (\x -> showsPrec 7 x "" == showsPrec 7 (toInteger x) "") values)
      , ("read", map (read . show) samples == values)
      , ("Int64", all (\x -> fromIntegral x == (fromInteger (toInteger x) :: Int64)) values)
      , ("Word16", all (\x -> fromIntegral x == (fromInteger (toInteger x) :: Word16)) values)
      , ("Double", all ((\x -> fromIntegral x == fromRational (toRational x)) . (`div` 2)) values)
      , ("range", index (maxBound - 5, maxBound :: a) maxBound == length [maxBound - 4 :: a ..])
      ]

main :: IO ()
main = do
  print [faults (0 :: Int8), faults (0 :: Int16), faults (0 :: Int32), faults (0 :: Int64)]
  print [faults (0 :: Word8), faults (0 :: Word16), faults (0 :: Word32), faults (0 :: Word64)]
  print (minBound :: Int64, maxBound :: Word64, 0xcbf29ce484222325 * 0x100000001b3 :: Word64)
  print ([250, 252 ..] :: [Word8], [-100, -120 ..] :: [Int8], truncate 1e19 :: Word64)
  print (byteSwap64 0x0102030405060708, bitReverse32 6, countTrailingZeros (bit 40 :: Int64))
  print (minBound `div` (-1 :: Int16))

-- out: [[],[],[],[]]
-- out: [[],[],[],[]]
-- out: (-9223372036854775808,18446744073709551615,12638153115695167455)
-- out: ([250,252,254],[-100,-120],10000000000000000000)
-- out: (578437695752307201,1610612736,40)
-- err: arithmetic overflow
-- exit: 3
