-- A calculator in ReadP, and an instance of Read that is written with readPrec.
import Control.Applicative ((<|>))
import Data.Char
import Text.ParserCombinators.ReadP
import Text.Read (Lexeme (..), Read (..), lexP, parens, prec, readMaybe, step)

expression :: ReadP Int
expression = term `chainl1` ((+) <$ symbol '+' <|> (-) <$ symbol '-')
  where
    term = factor `chainl1` ((*) <$ symbol '*')
    factor = atom `chainr1` ((^) <$ symbol '^')
    atom = between (symbol '(') (symbol ')') expression +++ (skipSpaces >> read <$> munch1 isDigit)
    symbol c = skipSpaces >> char c

data Shape = Circle Double | Shape :& Shape
  deriving (Show)

instance Read Shape where
  readPrec = parens $ do
    shape <- prec 10 (do { Ident "circle" <- lexP; Circle <$> step readPrec })
    pure shape <|> prec 5 (do { Symbol "&" <- lexP; (shape :&) <$> readPrec })

main :: IO ()
main = do
  print (readP_to_S (expression <* eof) "2 ^ 3 ^ 2 - (1 + 2) * 4 - 1")
  print (readP_to_S expression "1+2*3)")
  print (readP_to_S (gather (sepBy1 (many1 (satisfy isAlpha)) (char ','))) "ab,c")
  print (readP_to_S (string "{-" >> manyTill get (string "-}")) "{- a -} b -}")
  print (read "[circle 1, (circle 2.5 & circle 3)]" :: [Shape])
  print (map readMaybe ["Just (circle 1)", "Just circle 1"] :: [Maybe (Maybe Shape)])
  print (readP_to_S (count 6 (readS_to_P reads)) "x -> 'c' <+> 0x1f" :: [([Lexeme], String)])

-- out: [(499,"")]
-- out: [(1,"+2*3)"),(3,"*3)"),(7,")")]
-- out: [(("a",["a"]),"b,c"),(("ab",["ab"]),",c"),(("ab,c",["ab","c"]),"")]
-- out: [(" a "," b -}")]
-- out: [Circle 1.0,Circle 2.5 :& Circle 3.0]
-- out: [Just (Just (Circle 1.0)),Nothing]
-- out: [([Ident "x",Punc "->",Char 'c',Symbol "<+>",Number (MkNumber 16 [1,15]),EOF],"")]
