-- Characters, lines and words, and reading integers. The classes of characters are ASCII's.

-- Characters

ord, chr :: Int -> Int
ord c = c
chr n = if primWithin 0 0x10FFFF n then n else error "chr: not a code point"

primWithin :: Int -> Int -> Int -> Bool
primWithin low high c = c >= low && c <= high

isAscii, isControl, isPrint, isSpace, isPunctuation, isSymbol :: Int -> Bool
isAscii c = c < 128
isControl c = c < ' ' || c == 127
isPrint c = not (isControl c)
isSpace c = c == ' ' || primWithin '\t' '\r' c
isPunctuation c = c `elem` "!\"#%&'()*,-./:;?@[\\]_{}"
isSymbol c = c `elem` "$+<=>^`|~"

isUpper, isLower, isAsciiUpper, isAsciiLower, isAlpha, isLetter, isAlphaNum :: Int -> Bool
isUpper c = primWithin 'A' 'Z' c
isLower c = primWithin 'a' 'z' c
isAsciiUpper c = isUpper c
isAsciiLower c = isLower c
isAlpha c = isLower c || isUpper c
isLetter c = isAlpha c
isAlphaNum c = isAlpha c || isDigit c

isDigit, isNumber, isOctDigit, isHexDigit :: Int -> Bool
isDigit c = primWithin '0' '9' c
isNumber c = isDigit c
isOctDigit c = primWithin '0' '7' c
isHexDigit c = primDigitValue c < 16

toUpper, toLower, digitToInt, intToDigit :: Int -> Int
toUpper c = if isLower c then c - 32 else c
toLower c = if isUpper c then c + 32 else c
digitToInt c = if isHexDigit c then primDigitValue c else error "digitToInt: not a digit"
intToDigit n
  | primWithin 0 9 n = '0' + n
  | primWithin 10 15 n = 'a' + (n - 10)
  | otherwise = error "intToDigit: not a digit"

-- Gives 16 for a character that is a digit in no base.
primDigitValue :: Int -> Int
primDigitValue c
  | isDigit c = c - '0'
  | primWithin 'a' 'f' c = c - 'a' + 10
  | primWithin 'A' 'F' c = c - 'A' + 10
  | otherwise = 16

-- Lines and words

lines, words :: String -> [String]
lines [] = []
lines text = line : lines (drop 1 rest)
  where (line, rest) = break (== '\n') text
words text = case dropWhile isSpace text of
  [] -> []
  start -> let (word, rest) = break isSpace start in word : words rest

unlines, unwords :: [String] -> String
unlines [] = []
unlines (line : rest) = line ++ '\n' : unlines rest
unwords [] = []
unwords (word : rest) = word ++ (if null rest then [] else ' ' : unwords rest)

-- Reading

read :: String -> Int
read text = case reads text of
  [(n, rest)] | null (primSkipSpace rest) -> n
  _ -> error "read: no parse"

reads :: String -> [(Int, String)]
reads text = case primSkipSpace text of
  '-' : rest -> [(negate n, after) | (n, after) <- primReadNatural (primSkipSpace rest)]
  '(' : rest -> [(n, after) | (n, close) <- reads rest, ')' : after <- [primSkipSpace close]]
  rest -> primReadNatural rest

-- Unicode's spaces count too: a number that is pasted from a document often comes with one.
primSkipSpace :: String -> String
primSkipSpace text = dropWhile (\c -> if isAscii c then isSpace c else isWide c) text
  where
    isWide c = c == 0xA0 || c == 0x1680 || primWithin 0x2000 0x200A c
      || c == 0x202F || c == 0x205F || c == 0x3000

primReadNatural :: String -> [(Int, String)]
primReadNatural text = case text of
  '0' : x : digits
    | toLower x == 'x' && primStartsWithDigit 16 digits -> go 16 0 digits
    | toLower x == 'o' && primStartsWithDigit 8 digits -> go 8 0 digits
  _ -> if primStartsWithDigit 10 text then go 10 0 text else []
  where
    go base !n (d : ds) | primDigitValue d < base = go base (n * base + primDigitValue d) ds
    go base n rest = if base == 10 && primIsFractionOrExponent rest then [] else [(n, rest)]

-- Haskell reads a whole token before it asks what type that has. So "1.5" and "1e3" do not start
-- with an integer, though "1." and "1e+" do.
primIsFractionOrExponent :: String -> Bool
primIsFractionOrExponent text = case text of
  '.' : digits -> primStartsWithDigit 10 digits
  e : power | toLower e == 'e' -> primStartsWithDigit 10 (unsigned power)
  _ -> False
  where
    unsigned (sign : digits) | sign == '+' || sign == '-' = digits
    unsigned digits = digits

primStartsWithDigit :: Int -> String -> Bool
primStartsWithDigit _ [] = False
primStartsWithDigit base (d : _) = primDigitValue d < base
