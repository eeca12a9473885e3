-- printf, as an action and as a string, with an argument of the program's own.
import Data.Int
import Numeric.Natural
import Text.Printf

data Money = Cents Int

instance PrintfArg Money where
  formatArg (Cents n) field = case fmtChar (vFmt 'm' field) of
    'm' -> formatString (printf "$%d.%02d" (div n 100) (mod n 100) :: String) field {fmtChar = 's'}
    other -> errorBadFormat other

main :: IO ()
main = do
  printf "%-8s|%8m|%v\n" "tea" (Cents 305) (Cents 7)
  printf "%+d %05d %.3d %#x %#o %b %c 100%%\n" (1 :: Int) (-42 :: Int) (7 :: Int) 'z' '@' '\5' 'c'
  printf "%x %hhx %u %d\n" (-1 :: Int64) (-2 :: Int) (-3 :: Int8) (2 ^ 70 :: Natural)
  mapM_ (\x -> printf "%10.3f|%-10.1e|%g\n" x x x) [2.5, -0.0625, 1e7, 1 / 0 :: Double]
  putStrLn (reverse (printf "%*d|%.*s" (-4 :: Int) (9 :: Int) (2 :: Int) "abc"))
  print (truncate (1 / 0 :: Float) :: Integer)
  printf "%d\n" "text"

-- out: tea     |   $3.05|$0.07
-- out: +1 -0042 007 0x7a 0100 101 c 100%
-- out: ffffffffffffffff fe 253 1180591620717411303424
-- out:      2.500|2.5e0     |2.5
-- out:     -0.062|-6.2e-2   |-6.25e-2
-- out: 10000000.000|1.0e7     |1.0e7
-- out:   Infinity|Infinity  |Infinity
-- out: ba|   9
-- out: 340282366920938463463374607431768211456
-- err: printf: bad formatting char 'd'
-- exit: 3
