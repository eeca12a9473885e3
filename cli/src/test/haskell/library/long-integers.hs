-- Integers that are long enough to be multiplied, divided, shown and read by halves.
import Data.Bits

-- | Stands for a number that is too long to print.
digest :: Integer -> Integer
digest n = n `mod` 1000000007

main :: IO ()
main = do
  let numbers = [3 ^ 9000, negate (7 ^ 1500), bit 6400 - 1, bit 8192 - bit 4096 + 1, 10 ^ 2304]
  print [digest (a * b) | a <- numbers, b <- take 2 numbers]
  print [(digest q, digest r) | b <- numbers, let (q, r) = divMod (11 ^ 7000) b]
  print (and [quotRem (a * b - 1) b == (a - 1, b - 1) | a <- map abs numbers, b <- map abs numbers])
  print [(length text, take 8 text, read text == n) | n <- numbers, let text = show n]
  print (read ("0x" ++ replicate 1600 'f') == numbers !! 2, read (replicate 99 '0' ++ "12") + 0)
  print (digest (gcd (6 ^ 3000) (10 ^ 2500 * 3 ^ 100)))

-- out: [726809081,854627782,854627782,673054663,760723096,7900000,594412557,794850587,86977566,959849201]
-- out: [(682842046,721436627),(835759795,964236961),(318916068,551555397),(335844241,189732778),(740540569,85652712)]
-- out: True
-- out: [(4295,"12339355",True),(1269,"-4436699",True),(1927,"39081592",True),(2467,"10907481",True),(2305,"10000000",True)]
-- out: (True,12)
-- out: 617170347
