-- | The Prelude and the small modules beside it.
import Check
import Classes
import Data.Bool
import Data.Char hiding (ord)
import Data.Either
import Data.Function
import Data.Ix
import Data.Maybe
import Data.Ord
import Data.Tuple
import Text.Read (readEither, readMaybe)
import Text.Show

type M = Maybe I
type E = Either I I

-- | Any character of Latin-1.
newtype Latin = Latin Char
  deriving (Show)

instance Arbitrary Latin where
  arbitrary = Latin . chr <$> oneOf [choose (0, 32), choose (0, 255)]

-- | Nearly the text of a value.
newtype Text = Text String
  deriving (Show)

instance Arbitrary Text where
  arbitrary = Text . concat <$> traverse elements
    [ ["", "", " ", "(", "( (", "[", "Just ", "-", "- "]
    , ["1", "-2", "0x1f", "1.5", "1e2", "'a'", "'\\SOH'", "\"a\\\"\"", "True", "()", "[]", "NaN"]
    , ["", "", " ", ")", "))", "]", ",3]", ",3)", "x", "."] ]

indices :: forall a. (Sample a, Ix a) => String -> Proxy a -> IO ()
indices name _ = do
  check (name ++ " range") (take 20 . range @a)
  -- GHC evaluates an upper bound that it does not need at some types, and not at others.
  check (name ++ " inRange") (\bounds (i :: a) -> length (show (bounds, i)) `seq` inRange bounds i)
  check (name ++ " rangeSize") (rangeSize @a)
  check (name ++ " index") (\(bounds :: (a, a)) -> map (index bounds) (take 20 (range bounds)))

reading :: forall a. (Show a, Read a) => String -> Proxy a -> IO ()
reading name _ = sequence_
  [ checkText (name ++ " reads " ++ show n) $ \s ->
      show (readsPrec @a 11 s, readEither @a s, readMaybe @[a] s)
  | n <- [1 .. 8 :: I] ]

checkText :: String -> (String -> String) -> IO ()
checkText name f = check name (\(Text s) -> f s)

main :: IO ()
main = do
  check "&&" ((&&) :: Op Bool)
  check "||" ((||) :: Op Bool)
  check "bool" (bool :: I -> I -> Bool -> I)
  check "maybe" (maybe :: I -> (I -> I) -> M -> I)
  check "isJust" (isJust :: M -> Bool)
  check "isNothing" (isNothing :: M -> Bool)
  check "fromJust" (fromJust . Just @I)
  check "fromMaybe" (fromMaybe :: I -> M -> I)
  check "listToMaybe" (listToMaybe :: L -> M)
  check "maybeToList" (maybeToList :: M -> L)
  check "catMaybes" (catMaybes :: [M] -> L)
  check "mapMaybe" (mapMaybe :: (I -> M) -> L -> L)
  check "either" (either :: (I -> I) -> (I -> I) -> E -> I)
  check "lefts" (lefts :: [E] -> L)
  check "rights" (rights :: [E] -> L)
  check "partitionEithers" (partitionEithers :: [E] -> (L, L))
  check "isLeft" (isLeft :: E -> Bool)
  check "isRight" (isRight :: E -> Bool)
  check "fromLeft" (fromLeft :: I -> E -> I)
  check "fromRight" (fromRight :: I -> E -> I)
  check "fst" (fst :: (I, I) -> I)
  check "snd" (snd :: (I, I) -> I)
  check "swap" (swap :: (I, I) -> (I, I))
  check "curry" (curry :: ((I, I) -> I) -> Op I)
  check "uncurry" (uncurry :: Op I -> (I, I) -> I)
  check "const" (const :: Op I)
  check "asTypeOf" (asTypeOf :: Op I)
  check "seq" (seq :: Op I)
  check "flip" (flip :: Op I -> Op I)
  check "$" (($) :: (I -> I) -> I -> I)
  check "$!" (($!) :: (I -> I) -> I -> I)
  check "&" ((&) :: I -> (I -> I) -> I)
  check "." ((.) :: (I -> I) -> (I -> I) -> I -> I)
  check "on" (on :: Op I -> (I -> I) -> Op I)
  check "fix" (\(x :: I) -> take 3 (fix (x :)))
  check "until" (\p -> until (\n -> n > 12 || p n) (succ @I))
  check "comparing" (comparing :: (I -> I) -> I -> I -> Ordering)

  ord "Bool" (Proxy @Bool)
  ord "()" (Proxy @())
  ord "list" (Proxy @[Bool])
  ord "Maybe" (Proxy @M)
  ord "Either" (Proxy @E)
  ord "pair" (Proxy @(Bool, I))
  ord "triple" (Proxy @(Bool, Ordering, Char))
  bounded "bounds" (Proxy @(Bool, Ordering, Char, (), Int, GeneralCategory))
  enum "Int" (Proxy @I)
  enum "Char" (Proxy @Char)
  check "Ordering enum" (\(x :: Ordering) y -> map (take 4) [[x ..], [x, y ..], [x .. y]])
  indices "Int" (Proxy @I)
  indices "Integer" (Proxy @Integer)
  indices "Char" (Proxy @Char)
  indices "Bool" (Proxy @Bool)
  indices "()" (Proxy @())
  indices "pair" (Proxy @(I, Ordering))
  indices "triple" (Proxy @(Bool, I, Bool))

  mapM_ (\test -> print (filter test ['\0' .. '\x24F']))
    [ isControl, isSpace, isLower, isUpper, isAlpha, isLetter, isAlphaNum, isPrint, isDigit
    , isOctDigit, isHexDigit, isMark, isNumber, isPunctuation, isSymbol, isSeparator, isAscii
    , isLatin1, isAsciiUpper, isAsciiLower ]
  mapM_ (\f -> print (map f ['\0' .. '\x24F'])) [toUpper, toLower, toTitle]
  print (map generalCategory ['\0' .. '\x37F'])
  print (map digitToInt "09afAF", map intToDigit [0 .. 15])
  check "showLitChar" (\(Latin c) rest -> showLitChar c ('H' : rest))
  check "lexLitChar" (\(Latin c) -> lexLitChar (showLitChar c "H\\&1"))
  check "readLitChar" (\(Latin c) -> readLitChar (showLitChar c "\\&1H"))

  check "show String" (\cs -> show (concat [[c, 'H', c, '1'] | Latin c <- cs]))
  check "showChar" (showChar :: Char -> String -> String)
  check "showString" (showString :: Op String)
  check "showParen" (\b x -> showParen b (shows @I x))
  check "showListWith" (showListWith @I (showsPrec 11))
  check "showsPrec" (\n -> showsPrec @(Either I (Maybe Double)) (n + 4))
  check "show tuple" (show @((), [I], (Char, String)))
  text "structure" (Proxy @(Either [I] (Maybe (String, Ordering))))
  check "lex" (\(Text s) -> lex s)
  check "readParen" (\b (Text s) -> readParen b (reads @I) s)
  reading "Int" (Proxy @I)
  reading "Integer" (Proxy @Integer)
  reading "Double" (Proxy @Double)
  reading "Char" (Proxy @Char)
  reading "Bool" (Proxy @Bool)
  reading "()" (Proxy @())
  reading "Maybe" (Proxy @M)
  reading "pair" (Proxy @(I, I))
