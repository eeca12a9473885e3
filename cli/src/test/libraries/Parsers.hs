-- | Random grammars on random texts, where the order of the readings counts too, and lexemes.
import Check
import qualified Control.Applicative as A
import Data.Char
import Data.List (sort)
import Text.ParserCombinators.ReadP
import Text.Read (Lexeme (..), Read (..), lexP, parens, prec, reset, step)
import qualified Text.Read as R
import qualified Text.Read.Lex as L

data Grammar = Leaf Int | Node Int Grammar Grammar
  deriving (Show)

instance Arbitrary Grammar where
  arbitrary = grammar (2 :: Int)
    where
      grammar 0 = Leaf <$> choose (0, length leaves - 1)
      grammar depth = oneOf
        [ grammar 0
        , Node <$> choose (0, length nodes - 1) <*> grammar (depth - 1) <*> grammar (depth - 1) ]

type P = ReadP String

parser :: Grammar -> P
parser (Leaf n) = leaves !! n
parser (Node n g h) = snd (nodes !! n) (parser g) (parser h)

leaves :: [P]
leaves =
  [ return "", return "!", pfail, "$" <$ eof, pure <$> get, take 1 <$> look, pure <$> char 'a'
  , pure <$> satisfy (/= 'b'), string "", string "a", string "ab", munch (== 'a'), munch1 isAlpha
  , "_" <$ skipSpaces, readS_to_P (\s -> [splitAt n s | n <- [2, 0, 1]]) ]

-- | What repeats reads a character at each turn.
nodes :: [(String, P -> P -> P)]
nodes =
  [ ("+++", (+++))
  , ("<++", (<++))
  , (">>=", \p q -> p >>= \x -> (x ++) <$> q)
  , ("<*>", \p q -> (++) <$> p <*> q)
  , ("choice", \p q -> choice [p, q, reverse <$> p])
  , ("option", \p q -> option "?" p <* optional q)
  , ("count", \p _ -> concat <$> count 2 p)
  , ("between", \p q -> between q q p)
  , ("many", \p _ -> show <$> many (get >> p))
  , ("many1", \p _ -> show <$> many1 (p <* get))
  , ("some", \p _ -> show <$> A.some (p <* get))
  , ("skipMany", \p q -> skipMany (get >> p) >> q)
  , ("skipMany1", \p q -> skipMany1 (get >> p) >> q)
  , ("sepBy", \p q -> show <$> sepBy p (get >> q))
  , ("sepBy1", \p q -> show <$> sepBy1 p (get >> q))
  , ("endBy", \p q -> show <$> endBy p (get >> q))
  , ("endBy1", \p q -> show <$> endBy1 p (get >> q))
  , ("manyTill", \p q -> show <$> manyTill (get >> p) q)
  , ("chainl", \p q -> chainl p (operator q) "?")
  , ("chainr", \p q -> chainr p (operator q) "?") ]
  where operator q = (\o x y -> "(" ++ x ++ o ++ y ++ ")") <$> (get >> q)

newtype Input = Input String
  deriving (Show)

instance Arbitrary Input where
  arbitrary = Input <$> scaled (min 4) (pieces (map pure "aab "))

newtype Code = Code String
  deriving (Show)

instance Arbitrary Code where
  arbitrary = fmap Code . pieces $ " " : words
    "x Ab' _ \233 ( ) , ` [ + - . .. : :: = \\ | <- -> @ ~ => \8594 'a' '\\n' '' ' \"a\\&b\" \" \
    \\\SOH \\& 0 12 0x1F 0O7 1.50 e e3 E-2 e+"

newtype Numeral = Numeral String
  deriving (Show)

instance Arbitrary Numeral where
  arbitrary = Numeral . concat <$> traverse elements
    [ ["0", "7", "00120", "0xfF", "0o17"], ["", ".0", ".005", ".12345"]
    , ["", "e2", "E+7", "e-4", "e-9", "e99999999999999999999"] ]

pieces :: [String] -> Gen String
pieces options = choose (0, 5) >>= \n -> concat <$> traverse (const (elements options)) [1 .. n]

infixr 5 :+:

data Tree = Tip Int | Tree :+: Tree | Record {bits :: [Bit]}
  deriving (Show)

instance Arbitrary Tree where
  arbitrary = oneOf
    [ Tip <$> arbitrary, (:+:) . Tip <$> arbitrary <*> arbitrary
    , (\n t -> (Tip n :+: t) :+: Tip 0) <$> arbitrary <*> fmap Tip arbitrary
    , Record . map Bit <$> arbitrary ]

instance Read Tree where
  readPrec = parens $ R.choice
    [ prec 10 (do { Ident "Tip" <- lexP; Tip <$> step readPrec })
    , prec 5 (do { x <- step readPrec; Symbol ":+:" <- lexP; (x :+:) <$> step readPrec })
    , prec 11 $ do
        [Ident "Record", Punc "{", Ident "bits", Punc "="] <- traverse (const lexP) [1 .. 4 :: Int]
        Record <$> reset readPrec <* R.lift (L.expect (Punc "}")) ]
  readListPrec = R.readListPrecDefault
  readList = R.readListDefault

-- | Its lists have a form of their own.
newtype Bit = Bit Bool

instance Show Bit where
  show (Bit b) = if b then "1" else "0"
  showList xs = showChar '#' . showString (concatMap show xs)

instance Read Bit where
  readPrec = (Bit True <$ R.lift (char '1')) R.<++ (Bit False <$ R.lift (char '0'))
  readListPrec = R.lift (skipSpaces >> char '#') *> A.many readPrec

often :: Testable f => String -> f -> IO ()
often name f = sequence_ [check (name ++ " " ++ show n) f | n <- [1 .. 8 :: Int]]

main :: IO ()
main = do
  sequence_
    [ often name (\g h (Input s) -> take 40 (readP_to_S (node (parser g) (parser h)) s))
    | (name, node) <- nodes ]
  often "gather" $ \(Input s) ->
    readP_to_S (gather (sepBy (munch1 isAlpha +++ string "a") skipSpaces) <* optional get) s
  often "lexP" (\(Code s) -> R.readPrec_to_S lexP 0 s)
  often "Lexeme" (\(Code s) -> reads s :: [(Lexeme, String)])
  often "hsLex" (\(Code s) -> readP_to_S L.hsLex s)
  often "lexChar" (\(Code s) -> readP_to_S L.lexChar s)
  often "readIntP" $ \(Code s) ->
    [readP_to_S p s :: [(Int, String)] | p <- [L.readDecP, L.readOctP, L.readHexP]]
  often "Number" $ \(Numeral s) ->
    [ (n, L.numberToInteger n, L.numberToFixed 2 n, L.numberToRangedRational (-2, 3) n)
    | (Number n, _) <- reads s ]
  print (filter L.isSymbolChar ['\0' .. '\400'])
  often "readPrec" (\(t :: Tree) -> R.readMaybe (" ( " ++ show t ++ ")") :: Maybe Tree)
  -- Sorted, since flite's own instances give their readings depth first.
  often "readPrec at" $ \(t :: Tree) n ->
    sort (map snd (readsPrec (n + 3) (show t) :: [(Tree, String)]))
  often "readListPrec" $ \(ts :: [Tree]) ->
    R.readEither (show (Just ts)) :: Either String (Maybe [Tree])
