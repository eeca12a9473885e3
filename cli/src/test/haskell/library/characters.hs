-- Data.Char, and characters as text. The blocks of Unicode here are the same in versions 12 to 16.
import Data.Char
import Data.List (foldl')

digest :: (Char -> Int) -> Int
digest f = foldl' (\total c -> (total * 31 + f c) `mod` 1000003) 0 sample
  where
    sample = ['\0' .. '\x24F'] ++ ['\x370' .. '\x3FF'] ++ ['\x2000' .. '\x2064'] ++ others
    others = "\x300\x903\x20DD\x10D0\x1680\x2160\x3000\x4E2D\xD800\xE000\x10400\x10428\x10FFFF"

main :: IO ()
main = do
  let digests = map (\test -> digest (fromEnum . test))
  print (digests [isControl, isSpace, isLower, isUpper, isAlpha, isLetter, isAlphaNum, isPrint])
  print (digests [isDigit, isOctDigit, isHexDigit, isMark, isNumber, isPunctuation, isSymbol])
  print (digests [isSeparator, isAscii, isLatin1, isAsciiUpper, isAsciiLower])
  print (map digest [fromEnum . generalCategory, ord . toUpper, ord . toLower, ord . toTitle])
  print (map generalCategory "aA1 \n(€中", [minBound, maxBound :: GeneralCategory])
  putStrLn (map toUpper "straße, ÿ, ǆ, привет" ++ map toLower " ΑΒΓ İ" ++ map toTitle " ǆ")
  print (map digitToInt "09afAF", map intToDigit [0, 9, 10, 15], ord 'λ', chr 955)
  print ['\0' .. '\31']
  print ("\SO\&H \SOH \1234\&5 \1234x \DEL \"'\\", '\'', '"', '\n', '\\', '\200')
  print (showLitChar '\SO' "H", showLitChar '"' "", readLitChar "\\DELx", lexLitChar "\\123a")
  print (succ 'a', pred 'b', ['a', 'c' .. 'g'], ['c', 'b' .. 'a'], ['\1114110' ..], ['\4', '\2' ..])
  print (minBound :: Char, maxBound :: Char, toEnum 65 :: Char, compare 'a' 'b', max 'a' 'B')
  print (chr (-1))

-- out: [474069,376525,534943,169848,843176,843176,37611,799022]
-- out: [401488,447624,660277,593475,194438,917075,221201]
-- out: [662594,525444,297092,514917,2559]
-- out: [622107,37196,426574,395509]
-- out: ([LowercaseLetter,UppercaseLetter,DecimalNumber,Space,Control,OpenPunctuation,CurrencySymbol,OtherLetter],[UppercaseLetter,NotAssigned])
-- out: STRAßE, Ÿ, Ǆ, ПРИВЕТ αβγ i ǅ
-- out: ([0,9,10,15,10,15],"09af",955,'\955')
-- out: "\NUL\SOH\STX\ETX\EOT\ENQ\ACK\a\b\t\n\v\f\r\SO\SI\DLE\DC1\DC2\DC3\DC4\NAK\SYN\ETB\CAN\EM\SUB\ESC\FS\GS\RS\US"
-- out: ("\SO\&H \SOH \1234\&5 \1234x \DEL \"'\\",'\'','"','\n','\\','\200')
-- out: ("\\SO\\&H","\"",[('\DEL',"x")],[("\\123","a")])
-- out: ('b','a',"aceg","cba","\1114110\1114111","\EOT\STX\NUL")
-- out: ('\NUL','\1114111','A',LT,'a')
-- err: Prelude.chr: bad argument: (-1)
-- exit: 3
