-- Characters as numbers, and reading integers.

-- Characters

ord, chr, primChr :: Int -> Int
ord c = c
chr n = if primWithin 0 0x10FFFF n then n else error "chr: not a code point"
primChr n = n

digitToInt, intToDigit :: Int -> Int
digitToInt c = if isHexDigit c then primDigitValue c else error "digitToInt: not a digit"
intToDigit n
  | primWithin 0 9 n = '0' + n
  | primWithin 10 15 n = 'a' + (n - 10)
  | otherwise = error "intToDigit: not a digit"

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
primSkipSpace text = dropWhile (\c -> if isAscii c then isSpace c else primIsWideSpace c) text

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
