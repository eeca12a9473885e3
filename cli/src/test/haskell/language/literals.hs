-- Numbers, characters and strings as they may be written.
import Data.Ratio

newtype Traced = Traced String

instance Show Traced where
  show (Traced s) = s

instance Num Traced where
  fromInteger n = Traced ("integer " ++ show n)
  negate (Traced s) = Traced ("minus " ++ s)

instance Fractional Traced where
  fromRational r = Traced ("rational " ++ show r)

half :: Fractional a => a
half = 0.5

main :: IO ()
main = do
  print [0x1F, 0XfF, 0o17, 0O7, 0b101, 0B11, 007, 1_000_000, 0x_ff_ff, 0b1_0]
  print [1e3, 1E-2, 1.5e+2, 0.1, 1_0.2_5, 1e308, 1e309, 5e-324, 2e-324, 1.7976931348623157e308]
  print [0.1, 16777217, 3.4028235e38, 1e39, 1e-45, 1.00000005960464477539062500001 :: Float]
  print (123456789012345678901234567890, -0x10000000000000000, 0.125 :: Rational, 1e2 :: Rational)
  print (18446744073709551617 :: Int, 9223372036854775808 :: Int, -1 :: Word)
  print (-0.0 :: Double, -0 :: Double, 9007199254740993 :: Double, 1e400 > (1 :: Rational))
  print [1, -2, 2.50, -1e-2 :: Traced]
  print (half :: Double, half :: Float, half :: Ratio Int)
  print "\a\b\f\n\r\t\v\\\"\'\0\65\x41\o101\^A\^@\^[\^\\^]\^^\^_\DEL\SP\NUL"
  print (map fromEnum "\SOH\SO\&H\1234\&5\1114111\&", ['\'', '"', '\"', '\\', ' ', '\t'])
  print "a gap: \
        \closed, \   \twice"
  putStrLn "λ, 語 and 🙂; -- {- no comment"
  print ("λ🙂", '🙂', [1..3], [1.0,1.5..2], ['a'..'c'], [False ..])
  print (let e = 2; x = 1; f' _ y = y; _a'b' = 3 in (f' 1e, f' 0x, _a'b', f' 'a''b'))

-- flags: --word-size 64
-- out: [31,255,15,7,5,3,7,1000000,65535,2]
-- out: [1000.0,1.0e-2,150.0,0.1,10.25,1.0e308,Infinity,5.0e-324,0.0,1.7976931348623157e308]
-- out: [0.1,1.6777216e7,3.4028235e38,Infinity,1.0e-45,1.0000001]
-- out: (123456789012345678901234567890,-18446744073709551616,1 % 8,100 % 1)
-- out: (1,-9223372036854775808,18446744073709551615)
-- out: (-0.0,-0.0,9.007199254740992e15,True)
-- out: [integer 1,minus integer 2,rational 5 % 2,minus rational 1 % 100]
-- out: (0.5,0.5,1 % 2)
-- out: "\a\b\f\n\r\t\v\\\"'\NULAAA\SOH\NUL\ESC\FS\GS\RS\US\DEL \NUL"
-- out: ([1,14,72,1234,53,1114111],"'\"\"\\ \t")
-- out: "a gap: closed, twice"
-- out: λ, 語 and 🙂; -- {- no comment
-- out: ("\955\128578",'\128578',[1,2,3],[1.0,1.5,2.0],"abc",[False,True])
-- out: (2,1,3,'b')
