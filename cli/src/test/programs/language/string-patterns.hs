-- Strings and other runs of literals are matched against data, wherever they stand.

data Token = Word String | Number Int

keyword :: String -> Int
keyword "" = 1
keyword "in" = 2
keyword "if" = 3
keyword "infix" = 4
keyword "infixl" = 5
keyword "λ→" = 6
keyword ('#' : _) = 7
keyword "#never" = 8
keyword _ = 0

command :: [String] -> Int
command ["quit"] = 1
command ("set" : "speed" : n : _) = read n
command ("set" : _) = 2
command whole@["get", _] = length whole + 10
command _ = 0

token :: Token -> Bool -> Int
token (Word "then") True = 1
token (Word "else") _ = 2
token (Word "then") _ = 3
token (Word w@"where") ok | ok = length w
token (Number 4) _ = 4
token _ _ = 0

scan :: String -> [Int]
scan [] = []
scan ('w' : 'h' : 'i' : 'l' : 'e' : rest) = 1 : scan rest
scan ('w' : 'h' : 'e' : 'n' : ' ' : c : rest) = fromEnum c : scan rest
scan ('<' : '=' : rest) = 2 : scan rest
scan ('<' : rest) = 3 : scan rest
scan (_ : rest) = scan rest

signs :: [Int] -> Int
signs [-1, 0, 1] = 1
signs [-1, 0, 200000000] = 2
signs _ = 0

-- The second row is tried before the third looks any further into the string.
between :: String -> Bool -> Int
between "abcd" _ = 1
between _ True = 2
between "xyzw" _ = 3
between _ _ = 0

main =
  print (map keyword ["", "i", "in", "if", "inf", "infix", "infixl", "infixr", "λ→", "#never"])
    >> print (map (command . words) ["quit", "quit now", "set speed 42", "set speed", "get x", ""])
    >> print [token (Word w) ok | w <- ["then", "else", "where"], ok <- [True, False]]
    >> print (scan "while a <= b when c < whil")
    >> print (map signs [[-1, 0, 1], [-1, 0, 200000000], [-1, 0], [1, 0, 1]])
    >> print [n | ("some", n) <- [("some", 1), ("none", 2), ("some", 3)]]
    -- Nothing is evaluated past the first difference, nor the element that makes a list too long.
    >> print (map keyword ['x' : undefined, 'i' : 'x' : undefined, "if" ++ [undefined], '#' : undefined])
    >> print (take 1 (scan ("while" ++ undefined)), between ('x' : undefined) True)

-- out: [1,0,2,3,0,4,5,0,6,7]
-- out: [1,0,42,2,12,0]
-- out: [1,3,2,2,5,0]
-- out: [1,2,99,3]
-- out: [1,2,0,0]
-- out: [1,3]
-- out: [0,0,0,7]
-- out: ([1],2)
