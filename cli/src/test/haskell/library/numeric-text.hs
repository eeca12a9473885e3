-- The module Numeric.
import Data.Char (digitToInt, intToDigit)
import Numeric

samples :: [Double]
samples = [0, 0.05, 0.25, -2.5, 3.5, 99.96, 1e7]

main :: IO ()
main = do
  putStrLn (unwords [showHex 255 "", showOct 64 "", showInt 0 "!", showHex (2 ^ 70) ""])
  print (showIntAtBase 2 intToDigit 10 "", [showSigned showInt p (-3) "" | p <- [6, 7]])
  sequence_
    [ putStrLn (unwords [format places x "" | x <- samples])
    | format <- [showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt]
    , places <- [Nothing, Just 0, Just 1] ]
  putStrLn (unwords [showFFloat (Just 2) x "" | x <- [0 / 0, -1 / 0, -0, 1e-9, 0.995 :: Float]])
  putStrLn (unwords [showHFloat x "" | x <- [0, 1, -212.21, 5.0e-324 :: Double]])
  putStrLn (showHFloat (0.1 :: Float) (' ' : showFloat 1.5e-3 ""))
  print (floatToDigits 10 0, floatToDigits 10 123.25, floatToDigits 2 0.625, floatToDigits 16 255.5)
  print (readDec "12a", readDec " 1", readOct "78", readHex "fFg", readHex "0x1")
  print (readInt 2 (`elem` "01") digitToInt "1012", lexDigits "12a", lexDigits "a")
  print (map readFloat ["1.5e2x", " 7", "1.e", "-1"] :: [[(Double, String)]])
  print (readFloat "0.125" :: [(Rational, String)], fromRat (1 / 3) :: Float)
  print (readSigned readDec " ( - 12 ) a", readSigned readFloat "-1.5")

-- out: ff 100 0! 400000000000000000
-- out: ("1010",["-3","(-3)"])
-- out: 0.0e0 5.0e-2 2.5e-1 -2.5e0 3.5e0 9.996e1 1.0e7
-- out: 0e0 5e-2 2e-1 -2e0 4e0 1e2 1e7
-- out: 0.0e0 5.0e-2 2.5e-1 -2.5e0 3.5e0 1.0e2 1.0e7
-- out: 0.0 0.05 0.25 -2.5 3.5 99.96 10000000.0
-- out: 0 0 0 -2 4 100 10000000
-- out: 0.0 0.0 0.2 -2.5 3.5 100.0 10000000.0
-- out: 0.0 5.0e-2 0.25 -2.5 3.5 99.96 1.0e7
-- out: 0 5e-2 0 -2 4 100 1e7
-- out: 0.0 5.0e-2 0.2 -2.5 3.5 100.0 1.0e7
-- out: 0.0 0.05 0.25 -2.5 3.5 99.96 10000000.0
-- out: 0. 0. 0. -2. 4. 100. 10000000.
-- out: 0.0 0.0 0.2 -2.5 3.5 100.0 10000000.0
-- out: 0.0 5.0e-2 0.25 -2.5 3.5 99.96 1.0e7
-- out: 0. 5e-2 0. -2. 4. 100. 1e7
-- out: 0.0 5.0e-2 0.2 -2.5 3.5 100.0 1.0e7
-- out: NaN -Infinity -0.00 0.00 1.00
-- out: 0x0p+0 0x1p0 -0x1.a86b851eb851fp7 0x1p-1074
-- out: 0x1.99999ap-4 1.5e-3
-- out: (([0],0),([1,2,3,2,5],3),([1,0,1],0),([15,15,8],2))
-- out: ([(12,"a")],[],[(7,"8")],[(255,"g")],[(0,"x1")])
-- out: ([(5,"2")],[("12","a")],[])
-- out: [[(150.0,"x")],[(7.0,"")],[(1.0,".e")],[]]
-- out: ([(1 % 8,"")],0.33333334)
-- out: ([(-12," a")],[(-1.5,"")])
