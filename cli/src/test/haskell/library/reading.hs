-- Read for the Prelude's types, and lex.
import Text.Read (readEither, readMaybe)

data Coin = Heads | Tails deriving Show

-- | Has two readings of a question mark.
instance Read Coin where
  readsPrec _ = readParen False $ \s ->
    [(coin, rest) | (word, rest) <- lex s, (coin, mark) <- marks, word `elem` [mark, "?"]]
    where marks = [(Heads, "h"), (Tails, "t")]

lexemes :: String -> [String]
lexemes s = case lex s of
  [("", _)] -> []
  [(lexeme, rest)] -> lexeme : lexemes rest
  _ -> ["<bad>"]

main :: IO ()
main = do
  print (map read ["12", " -3 ", "( ( 4 ) )", "(- 5)", "0x1F", "0O17", "007"] :: [Int])
  print (map reads ["1.5", "1e3", "1.x", "2e", "0x", "+1", "-(1)", "(1", ""] :: [[(Int, String)]])
  print (read "18446744073709551617" :: Int, read "-1" == (maxBound :: Word))
  print (map read ["-123456789012345678901234567890", "0xffffffffffffffffff"] :: [Integer])
  print (map read ["1", "-2.5e-3", "1E+2", "0x10", "NaN", "-Infinity", "-0"] :: [Double])
  print (map read ["4.9e-324", "2e-324", "1e309", "1e-999999", "0.1e1"] :: [Double])
  print (read "16777217.000001" :: Float, map readMaybe [".5", "5.", "NaNa"] :: [Maybe Double])
  print (map read ["'a'", "'\\n'", "'\\SOH'", "'\\^A'", "'\\x41'", "('\\'')", "'\\955'"] :: String)
  print (map read ["\"a\\tb\\\"\"", "\"\\SO\\&H\\1\\&2\"", "\"a\\  \\b\"", "['a']"] :: [String])
  print (map readMaybe ["''", "'ab'", "'\\q'", "'\\1114112'"] :: [Maybe Char])
  print (read "[ [1, -2], [], ([3]) ]" :: [[Int]], map readMaybe ["[1,]", "[1"] :: [Maybe [Int]])
  print (read "((1, \"a\"))" :: (Int, String), read "(LT,True,( ))" :: (Ordering, Bool, ()))
  print (read "(1,2,3,4)" :: (Int, Int, Int, Int), read "(1,2,3,4,5)" :: (Int, Int, Int, Int, Int))
  print (read "(1,2,3,4,5,6)" :: (Int, Int, Int, Int, Int, Int))
  print (read "(1,2,3,4,5,6,7)" :: (Int, Int, Int, Int, Int, Int, Int))
  print (read "[Just (Left 1), Nothing, Just (Right False)]" :: [Maybe (Either Int Bool)])
  print (readMaybe "Just Just 1" :: Maybe (Maybe (Maybe Int)), read "Just -1" :: Maybe Int)
  print (map readEither ["[h, (t)]", "[?]", "[x]"] :: [Either String [Coin]])
  print (lexemes "f_1' (x:xs)=[1.5e-3,0xAg,1.e]`op` <=> 'a' \"b\\\"c\" M.y {_} '")
  print [(n :: Int, take 2 rest) | (n, rest) <- reads ("12" ++ cycle " x")]
  print [(lexeme, take 1 rest) | (lexeme, rest) <- lex ("\"a\"!" ++ undefined)]
  print (read "1 2" :: Int)

-- out: [12,-3,4,-5,31,15,7]
-- out: [[],[],[(1,".x")],[(2,"e")],[(0,"x")],[],[],[],[]]
-- out: (1,True)
-- out: [-123456789012345678901234567890,4722366482869645213695]
-- out: [1.0,-2.5e-3,100.0,16.0,NaN,-Infinity,-0.0]
-- out: [5.0e-324,0.0,Infinity,0.0,1.0]
-- out: (1.6777218e7,[Nothing,Nothing,Nothing])
-- out: "a\n\SOH\SOHA'\955"
-- out: ["a\tb\"","\SO\&H\SOH2","ab","a"]
-- out: [Nothing,Nothing,Nothing,Nothing]
-- out: ([[1,-2],[],[3]],[Nothing,Nothing])
-- out: ((1,"a"),(LT,True,()))
-- out: ((1,2,3,4),(1,2,3,4,5))
-- out: (1,2,3,4,5,6)
-- out: (1,2,3,4,5,6,7)
-- out: [Just (Left 1),Nothing,Just (Right False)]
-- out: (Nothing,Just (-1))
-- out: [Right [Heads,Tails],Left "Prelude.read: ambiguous parse",Left "Prelude.read: no parse"]
-- out: ["f_1'","(","x",":","xs",")","=","[","1.5e-3",",","0xA","g",",","1",".","e","]","`","op","`","<=>","'a'","\"b\\\"c\"","M",".","y","{","_","}","<bad>"]
-- out: [(12," x")]
-- out: [("\"a\"","!")]
-- err: Prelude.read: no parse
-- exit: 3
