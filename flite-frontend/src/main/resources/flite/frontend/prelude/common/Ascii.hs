-- The classes and cases of ASCII's characters, and Unicode's few other spaces.

primWithin :: Ord a => a -> a -> a -> Bool
primWithin low high c = c >= low && c <= high

isAscii, isControl, isPrint, isSpace, isPunctuation, isSymbol :: Char -> Bool
isAscii c = c < '\128'
isControl c = c < ' ' || c == '\DEL'
isPrint c = not (isControl c)
isSpace c = c == ' ' || primWithin '\t' '\r' c
isPunctuation c = c `elem` "!\"#%&'()*,-./:;?@[\\]_{}"
isSymbol c = c `elem` "$+<=>^`|~"

isUpper, isLower, isAsciiUpper, isAsciiLower, isAlpha, isLetter, isAlphaNum :: Char -> Bool
isUpper c = primWithin 'A' 'Z' c
isLower c = primWithin 'a' 'z' c
isAsciiUpper c = isUpper c
isAsciiLower c = isLower c
isAlpha c = isLower c || isUpper c
isLetter c = isAlpha c
isAlphaNum c = isAlpha c || isDigit c

isDigit, isNumber, isOctDigit, isHexDigit :: Char -> Bool
isDigit c = primWithin '0' '9' c
isNumber c = isDigit c
isOctDigit c = primWithin '0' '7' c
isHexDigit c = primDigitValue c < 16

toUpper, toLower :: Char -> Char
toUpper c = if isLower c then primChr (ord c - 32) else c
toLower c = if isUpper c then primChr (ord c + 32) else c

-- Gives 16 for a character that is a digit in no base.
primDigitValue :: Char -> Int
primDigitValue c
  | isDigit c = ord c - ord '0'
  | primWithin 'a' 'f' c = ord c - ord 'a' + 10
  | primWithin 'A' 'F' c = ord c - ord 'A' + 10
  | otherwise = 16

primIsWideSpace :: Char -> Bool
primIsWideSpace c = c == '\xA0' || c == '\x1680' || primWithin '\x2000' '\x200A' c
  || c == '\x202F' || c == '\x205F' || c == '\x3000'
