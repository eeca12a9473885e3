-- The CRC-16 of each line of input, as XMODEM computes it. A line of any length fits in a few
-- kilobytes: it is read as it is needed, and the fold keeps one integer.
import Data.Bits
import Data.Char (intToDigit, ord)
import Data.List (foldl')

crc :: String -> Int
crc = foldl' addByte 0
  where
    addByte state c = iterate addBit (state `xor` (ord c `shiftL` 8)) !! 8
    addBit state = (state `shiftL` 1 .&. 0xFFFF) `xor` (if testBit state 15 then 0x1021 else 0)

hex :: Int -> String
hex n = [intToDigit (n `shiftR` by .&. 15) | by <- [12, 8, 4, 0]]

main :: IO ()
main = interact (unlines . map (hex . crc) . lines)

-- input: 123456789
-- input: A
-- out: 31c3
-- out: 58e5
