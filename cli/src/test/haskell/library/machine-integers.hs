-- Int and Word. Nothing that is printed depends on their width.
import Data.Bits

data Flags = Flags Int deriving (Eq, Show)

instance Bits Flags where
  Flags a .&. Flags b = Flags (a .&. b)
  Flags a .|. Flags b = Flags (a .|. b)
  xor (Flags a) (Flags b) = Flags (xor a b)
  complement (Flags a) = Flags (15 - a)
  shift (Flags a) n = Flags (shift a n .&. 15)
  rotate x n = shift x (n `mod` 4) .|. shift x (n `mod` 4 - 4)
  bit = shift (Flags 1)
  testBit (Flags a) = testBitDefault a
  popCount (Flags a) = popCountDefault a
  bitSizeMaybe _ = Just 4
  bitSize _ = 4
  isSigned _ = False

instance FiniteBits Flags where
  finiteBitSize _ = 4

top, bottom, width :: Int
top = maxBound
bottom = minBound
width = finiteBitSize top

main :: IO ()
main = do
  print [(quotRem a b, divMod a b) | a <- [7, -7 :: Int], b <- [2, -2]]
  print (top + 1 == bottom, abs bottom == bottom, rem bottom (-1), mod bottom (-1))
  print (map signum [-5, 0, 5 :: Int], gcd 12 (-18 :: Int), lcm 4 (-6 :: Int), lcm 0 (0 :: Int))
  print (subtract 1 (3 :: Int), even bottom, odd (-3 :: Int), [3 ^ n :: Int | n <- [0 .. 5]])
  print (undefined ^ (0 :: Int) :: Int, compare 1 (2 :: Int), max 1 (2 :: Int), min 1 (2 :: Int))
  print (Just (-1 :: Int), [-1 :: Int], show bottom == show (toInteger bottom))
  print (map (top -) [top - 2 ..], map (subtract bottom) [bottom + 3, bottom + 1 ..])
  print ([1, 3 .. 8 :: Int], [5, 3 .. 0 :: Int], take 3 [1, 1 .. 1 :: Int], [2 .. 1 :: Int])
  let full = maxBound :: Word
  print (full + 1, full > 1, negate 1 == full, full `mod` 5, full `div` (full - 1), signum full)
  print (toInteger full == 2 ^ width - 1, show full == show (toInteger full), quotRem 7 (2 :: Word))
  print (fromIntegral full :: Int, fromIntegral bottom == (bit (width - 1) :: Word))
  print (fromIntegral (full - full `div` 2) == (2 ^ (width - 1) :: Double), toRational (3 :: Word))
  print (map (full -) [full - 1 ..], [4, 2 ..] :: [Word], [1 .. 3 :: Word], [1, 4 .. 9 :: Word])
  print (snd (quotRem bottom (-1)), snd (divMod bottom (-1)))
  print (succ 1 :: Word, pred 1 :: Word, toEnum 3 :: Word, fromEnum (4 :: Word), minBound :: Word)
  print [12 .&. 10, 12 .|. 10, xor 12 10, complement 5, shift 3 2, shift (-9) (-1), zeroBits :: Int]
  print [setBit 0 3, clearBit 15 1, complementBit 5 0, unsafeShiftL 1 4, unsafeShiftR 64 2 :: Int]
  print (shiftL top 200, shiftR bottom 200, shiftR full 200, shiftR full (width - 2))
  print (rotateL bottom 1, rotateR 1 1 == bottom, rotate (6 :: Word) (-1), rotate (6 :: Int) width)
  print (popCount (-1 :: Int) == width, popCount (0x1234 :: Word), testBit (-1 :: Int) 200)
  print [(width - countLeadingZeros n, min 9 (countTrailingZeros n)) | n <- [0, 1, 40 :: Int]]
  print (countLeadingZeros full, countTrailingZeros (8 :: Word), isSigned top, isSigned full)
  print (True .&. False, xor True False, shift True 1, bit 0 :: Bool, countLeadingZeros False)
  print (rotateR (Flags 3) 1, shiftL (Flags 9) 1, zeroBits :: Flags, popCount (Flags 7))
  print (countLeadingZeros (Flags 2), countTrailingZeros (Flags 4), bitDefault 3 :: Int)
  print (toIntegralSized (-1 :: Int) :: Maybe Word, toIntegralSized full :: Maybe Int)
  print (toIntegralSized (2 ^ 70 :: Integer) :: Maybe Int, toIntegralSized (7 :: Word) :: Maybe Int)
  print (bottom `div` (-1))

-- out: [((3,1),(3,1)),((-3,1),(-4,-1)),((-3,-1),(-4,1)),((3,-1),(3,-1))]
-- out: (True,True,0,0)
-- out: ([-1,0,1],6,12,0)
-- out: (2,True,True,[1,3,9,27,81,243])
-- out: (1,LT,2,1)
-- out: (Just (-1),[-1],True)
-- out: ([2,1,0],[3,1])
-- out: ([1,3,5,7],[5,3,1],[1,1,1],[])
-- out: (0,True,True,0,1,1)
-- out: (True,True,(3,1))
-- out: (-1,True)
-- out: (True,3 % 1)
-- out: ([1,0],[4,2,0],[1,2,3],[1,4,7])
-- out: (0,0)
-- out: (2,0,3,4,0)
-- out: [8,14,6,-6,12,-5,0]
-- out: [8,13,4,16,16]
-- out: (0,-1,0,3)
-- out: (1,True,3,6)
-- out: (True,5,False)
-- out: [(0,9),(1,0),(6,3)]
-- out: (0,3,True,False)
-- out: (False,True,False,True,1)
-- out: (Flags 9,Flags 2,Flags 0,3)
-- out: (2,2,8)
-- out: (Nothing,Nothing)
-- out: (Nothing,Just 7)
-- err: arithmetic overflow
-- exit: 3
