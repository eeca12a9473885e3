-- A whole compiler: takes programs in a small imperative language from text to machine code, runs
-- the code on a virtual machine, and checks what it prints against a reference interpreter.
--
-- The language has booleans, 16-bit integers, global arrays and recursive functions. Nothing can
-- fail at run time: arithmetic and indices wrap round, and a division by zero gives zero.

import Data.Bits (shiftL, shiftR, (.&.), (.|.))
import Data.Char (digitToInt, isAlpha, isAlphaNum, isDigit, isSpace, ord)
import Data.List (find, findIndex, foldl', intercalate, mapAccumL, minimumBy)
import Data.Maybe (fromJust, fromMaybe, isJust, mapMaybe)

size :: Int
size = 500 -- board: 1

-- Orders -----------------------------------------------------------------------------------------

type Order a = a -> a -> Ordering

thenBy :: Ordering -> Ordering -> Ordering
thenBy EQ next = next
thenBy first _ = first

listOrder :: Order a -> Order [a]
listOrder _ [] [] = EQ
listOrder _ [] _ = LT
listOrder _ _ [] = GT
listOrder order (x : xs) (y : ys) = order x y `thenBy` listOrder order xs ys

stringOrder :: Order String
stringOrder = listOrder compare

equalBy :: Order a -> a -> a -> Bool
equalBy order x y = case order x y of
  EQ -> True
  _ -> False

sameString :: String -> String -> Bool
sameString = equalBy stringOrder

-- Maps and sets, as weight-balanced trees --------------------------------------------------------

data Tree k v = Tip | Bin !Int !(Tree k v) !k v !(Tree k v)

data Map k v = Map (Order k) !(Tree k v)

type Set k = Map k ()

weight :: Tree k v -> Int
weight Tip = 0
weight (Bin n _ _ _ _) = n

bin :: Tree k v -> k -> v -> Tree k v -> Tree k v
bin left k v right = Bin (weight left + weight right + 1) left k v right

-- Joins two trees that were in balance until one of them gained or lost a key.
balance :: Tree k v -> k -> v -> Tree k v -> Tree k v
balance left k v right
  | weight left + weight right <= 1 = bin left k v right
  | weight right > 3 * weight left = rotateLeft left k v right
  | weight left > 3 * weight right = rotateRight left k v right
  | otherwise = bin left k v right

rotateLeft, rotateRight :: Tree k v -> k -> v -> Tree k v -> Tree k v
rotateLeft left k v (Bin _ inner k' v' outer) = case inner of
  Bin n a x y b | n >= 2 * weight outer -> bin (bin left k v a) x y (bin b k' v' outer)
  _ -> bin (bin left k v inner) k' v' outer
rotateRight (Bin _ outer k' v' inner) k v right = case inner of
  Bin n a x y b | n >= 2 * weight outer -> bin (bin outer k' v' a) x y (bin b k v right)
  _ -> bin outer k' v' (bin inner k v right)

-- Joins the two children of a node that is taken out.
glue :: Tree k v -> Tree k v -> Tree k v
glue left Tip = left
glue left right = case takeLeast right of (k, v, rest) -> balance left k v rest
  where
    takeLeast (Bin _ Tip k v r) = (k, v, r)
    takeLeast (Bin _ l k v r) = case takeLeast l of (x, y, l') -> (x, y, balance l' k v r)

emptyBy :: Order k -> Map k v
emptyBy order = Map order Tip

noNumbers :: Map Int v
noNumbers = emptyBy compare

noNames :: Map String v
noNames = emptyBy stringOrder

count :: Map k v -> Int
count (Map _ tree) = weight tree

search :: k -> Map k v -> Maybe v
search key (Map order tree) = go tree
  where
    go Tip = Nothing
    go (Bin _ left k v right) = case order key k of
      LT -> go left
      EQ -> Just v
      GT -> go right

searchOr :: v -> k -> Map k v -> v
searchOr absent key = fromMaybe absent . search key

(!) :: Map k v -> k -> v
table ! key = searchOr (error "a key is missing") key table

member :: k -> Map k v -> Bool
member key = isJust . search key

insertWith :: (v -> v -> v) -> k -> v -> Map k v -> Map k v
insertWith combine key value (Map order tree) = Map order (go tree)
  where
    go Tip = bin Tip key value Tip
    go (Bin n left k v right) = case order key k of
      LT -> balance (go left) k v right
      EQ -> Bin n left k (combine value v) right
      GT -> balance left k v (go right)

insert :: k -> v -> Map k v -> Map k v
insert = insertWith const

insertAll :: [(k, v)] -> Map k v -> Map k v
insertAll pairs table = foldl' (\t (k, v) -> insert k v t) table pairs

delete :: k -> Map k v -> Map k v
delete key (Map order tree) = Map order (go tree)
  where
    go Tip = Tip
    go (Bin _ left k v right) = case order key k of
      LT -> balance (go left) k v right
      EQ -> glue left right
      GT -> balance left k v (go right)

entries :: Map k v -> [(k, v)]
entries (Map _ tree) = go tree []
  where
    go Tip rest = rest
    go (Bin _ left k v right) rest = go left ((k, v) : go right rest)

keys :: Map k v -> [k]
keys = map fst . entries

include, exclude :: [k] -> Set k -> Set k
include ks set = foldl' (\s k -> insert k () s) set ks
exclude ks set = foldl' (flip delete) set ks

numberSet :: [Int] -> Set Int
numberSet ns = include ns noNumbers

union :: Set k -> Set k -> Set k
union a b
  | count a < count b = include (keys a) b
  | otherwise = include (keys b) a

-- Computations with a state ----------------------------------------------------------------------

newtype State s a = State (s -> (a, s))

infixr 1 `bind`, `next`

runState :: State s a -> s -> (a, s)
runState (State f) = f

yield :: a -> State s a
yield x = State (\s -> (x, s))

bind :: State s a -> (a -> State s b) -> State s b
bind m f = State $ \s -> case runState m s of (x, s') -> runState (f x) s'

next :: State s a -> State s b -> State s b
next m n = m `bind` const n

modify :: (s -> s) -> State s ()
modify f = State $ \s -> let s' = f s in s' `seq` ((), s')

inspect :: (s -> a) -> State s a
inspect f = State (\s -> (f s, s))

lift1 :: (a -> b) -> State s a -> State s b
lift1 f m = m `bind` yield . f

lift2 :: (a -> b -> c) -> State s a -> State s b -> State s c
lift2 f m n = m `bind` \x -> lift1 (f x) n

each :: (a -> State s b) -> [a] -> State s [b]
each f = foldr (lift2 (:) . f) (yield [])

-- Abstract syntax --------------------------------------------------------------------------------

type Name = String

data Type = IntType | BoolType

data Op = Add | Subtract | Multiply | Divide | Modulo | Less | AtMost | Equal | Unequal

data Expr
  = Number Int
  | Truth Bool
  | Variable Name
  | Element Name Expr
  | Call Name [Expr]
  | Negate Expr
  | Not Expr
  | Binary Op Expr Expr
  | And Expr Expr
  | Or Expr Expr

data Statement
  = Declare Name Expr
  | Assign Name Expr
  | AssignElement Name Expr Expr
  | If Expr [Statement] [Statement]
  | While Expr [Statement]
  | For Name Expr Expr [Statement]
  | Block [Statement]
  | Break
  | Print Expr
  | Return Expr

data Function = Function Name [(Name, Type)] Type [Statement]

-- The arrays with their lengths, and the functions.
data Program = Program [(Name, Int)] [Function]

functionTable :: [Function] -> Map Name Function
functionTable functions = insertAll [(name, f) | f@(Function name _ _ _) <- functions] noNames

sameType :: Type -> Type -> Bool
sameType IntType IntType = True
sameType BoolType BoolType = True
sameType _ _ = False

typeName :: Type -> String
typeName IntType = "int"
typeName BoolType = "bool"

operators :: [Op]
operators = [Add, Subtract, Multiply, Divide, Modulo, Less, AtMost, Equal, Unequal]

spelling :: Op -> String
spelling op = case op of
  Add -> "+"
  Subtract -> "-"
  Multiply -> "*"
  Divide -> "/"
  Modulo -> "%"
  Less -> "<"
  AtMost -> "<="
  Equal -> "=="
  Unequal -> "!="

-- Below these come || at 1 and && at 2; above them, the prefix operators at 6.
precedence :: Op -> Int
precedence op = case op of
  Multiply -> 5
  Divide -> 5
  Modulo -> 5
  Add -> 4
  Subtract -> 4
  _ -> 3

isComparison :: Op -> Bool
isComparison op = precedence op == 3

wrap :: Int -> Int
wrap n = ((n + 32768) .&. 65535) - 32768

-- A product is taken a byte at a time, so that it needs no more than 25 bits.
operate :: Op -> Int -> Int -> Int
operate op a b = case op of
  Add -> wrap (a + b)
  Subtract -> wrap (a - b)
  Multiply -> wrap (a * (b .&. 255) + ((a * (b `shiftR` 8)) .&. 255) * 256)
  Divide -> if b == 0 then 0 else wrap (a `div` b)
  Modulo -> if b == 0 then a else a `mod` b
  Less -> fromEnum (a < b)
  AtMost -> fromEnum (a <= b)
  Equal -> fromEnum (a == b)
  Unequal -> fromEnum (a /= b)

-- The lexer --------------------------------------------------------------------------------------

data Token
  = TName Name | TNumber Int | TTruth Bool | TType Type | TOperator Op
  | TArray | TFunc | TVar | TIf | TElse | TWhile | TFor | TIn | TBreak | TPrint | TReturn
  | TAnd | TOr | TRange | TMark Char | TEnd

-- Each token with its line. A character that means nothing is left for the parser to refuse.
tokenise :: Int -> String -> [(Int, Token)]
tokenise line text = case text of
  "" -> [(line, TEnd)]
  '\n' : rest -> tokenise (line + 1) rest
  '/' : '/' : rest -> tokenise line (dropWhile (/= '\n') rest)
  c : rest
    | isSpace c -> tokenise line rest
    | isDigit c -> spanning isDigit (TNumber . decimal)
    | isAlpha c -> spanning isAlphaNum keyword
  c : d : rest | Just token <- digraph [c, d] -> (line, token) : tokenise line rest
  c : rest -> (line, monograph c) : tokenise line rest
  where
    spanning test make = (line, make lexeme) : tokenise line rest
      where (lexeme, rest) = span test text
    decimal = foldl' (\n d -> wrap (10 * n + digitToInt d)) 0

keyword :: String -> Token
keyword "array" = TArray
keyword "bool" = TType BoolType
keyword "break" = TBreak
keyword "else" = TElse
keyword "false" = TTruth False
keyword "for" = TFor
keyword "func" = TFunc
keyword "if" = TIf
keyword "in" = TIn
keyword "int" = TType IntType
keyword "print" = TPrint
keyword "return" = TReturn
keyword "true" = TTruth True
keyword "var" = TVar
keyword "while" = TWhile
keyword name = TName name

digraph :: String -> Maybe Token
digraph "<=" = Just (TOperator AtMost)
digraph "==" = Just (TOperator Equal)
digraph "!=" = Just (TOperator Unequal)
digraph "&&" = Just TAnd
digraph "||" = Just TOr
digraph ".." = Just TRange
digraph _ = Nothing

monograph :: Char -> Token
monograph '+' = TOperator Add
monograph '-' = TOperator Subtract
monograph '*' = TOperator Multiply
monograph '/' = TOperator Divide
monograph '%' = TOperator Modulo
monograph '<' = TOperator Less
monograph c = TMark c

-- The parser, which looks one token ahead and never backtracks -----------------------------------

newtype Parser a = Parser ([(Int, Token)] -> Either String (a, [(Int, Token)]))

infixl 1 `andThen`
infixl 4 <@>, <@, @>

runParser :: Parser a -> [(Int, Token)] -> Either String (a, [(Int, Token)])
runParser (Parser p) = p

succeed :: a -> Parser a
succeed x = Parser (\tokens -> Right (x, tokens))

expected :: String -> Parser a
expected what = Parser $ \((line, _) : _) -> Left ("line " ++ show line ++ ": expected " ++ what)

andThen :: Parser a -> (a -> Parser b) -> Parser b
andThen p f = Parser $ \tokens -> runParser p tokens >>= \(x, rest) -> runParser (f x) rest

(<@>) :: Parser (a -> b) -> Parser a -> Parser b
p <@> q = p `andThen` \f -> q `andThen` succeed . f

(<@) :: Parser a -> Parser b -> Parser a
p <@ q = succeed const <@> p <@> q

(@>) :: Parser a -> Parser b -> Parser b
p @> q = p `andThen` const q

-- Takes the next token if it chooses a parser to go on with, and otherwise falls back.
choose :: (Token -> Maybe (Parser a)) -> Parser a -> Parser a
choose choice fallback = Parser $ \tokens@((_, token) : rest) -> case choice token of
  Just p -> runParser p rest
  Nothing -> runParser fallback tokens

demand :: String -> (Token -> Maybe (Parser a)) -> Parser a
demand what choice = choose choice (expected what)

ifMark :: Char -> Parser a -> Parser a -> Parser a
ifMark c present = choose $ \token -> case token of
  TMark d | c == d -> Just present
  _ -> Nothing

mark :: Char -> Parser ()
mark c = ifMark c (succeed ()) (expected (quoted [c]))

quoted :: String -> String
quoted text = "'" ++ text ++ "'"

-- Items with commas between them, and the bracket that closes them.
listOf :: Parser a -> Parser [a]
listOf item = ifMark ')' (succeed []) items
  where items = succeed (:) <@> item <@> ifMark ',' items (succeed [] <@ mark ')')

identifier :: Parser Name
identifier = demand "a name" $ \token -> case token of
  TName name -> Just (succeed name)
  _ -> Nothing

annotation :: Parser Type
annotation = mark ':' @> demand "a type" named
  where
    named (TType t) = Just (succeed t)
    named _ = Nothing

expression :: Parser Expr
expression = bindingAt 1

-- An expression whose operators have at least this precedence.
bindingAt :: Int -> Parser Expr
bindingAt level = operand `andThen` extend
  where
    extend left = choose (continue left) (succeed left)
    continue left token = case infixOperator token of
      Just (p, make) | p >= level -> Just (bindingAt (p + 1) `andThen` extend . make left)
      _ -> Nothing

infixOperator :: Token -> Maybe (Int, Expr -> Expr -> Expr)
infixOperator TOr = Just (1, Or)
infixOperator TAnd = Just (2, And)
infixOperator (TOperator op) = Just (precedence op, Binary op)
infixOperator _ = Nothing

operand :: Parser Expr
operand = demand "an expression" $ \token -> case token of
  TNumber n -> Just (succeed (Number n))
  TTruth b -> Just (succeed (Truth b))
  TOperator Subtract -> Just (succeed Negate <@> operand)
  TMark '!' -> Just (succeed Not <@> operand)
  TMark '(' -> Just (expression <@ mark ')')
  TName name -> Just $
    ifMark '(' (succeed (Call name) <@> listOf expression) $
    ifMark '[' (succeed (Element name) <@> expression <@ mark ']') $
    succeed (Variable name)
  _ -> Nothing

statement :: Parser Statement
statement = demand "a statement" $ \token -> case token of
  TVar -> Just (succeed Declare <@> identifier <@> assigned)
  TIf -> Just conditional
  TWhile -> Just (succeed While <@> expression <@> block)
  TFor -> Just $
    succeed For <@> identifier <@> demand "'in'" from <@> demand "'..'" to <@> block
  TBreak -> Just (succeed Break <@ mark ';')
  TPrint -> Just (succeed Print <@> expression <@ mark ';')
  TReturn -> Just (succeed Return <@> expression <@ mark ';')
  TMark '{' -> Just (succeed Block <@> statements)
  TName name -> Just $
    ifMark '[' (succeed (AssignElement name) <@> expression <@ mark ']' <@> assigned) $
    succeed (Assign name) <@> assigned
  _ -> Nothing
  where
    assigned = mark '=' @> expression <@ mark ';'
    from TIn = Just expression
    from _ = Nothing
    to TRange = Just expression
    to _ = Nothing

conditional :: Parser Statement
conditional = succeed If <@> expression <@> block <@> choose alternative (succeed [])
  where
    alternative TElse = Just (choose chained block)
    alternative _ = Nothing
    chained TIf = Just (succeed (: []) <@> conditional)
    chained _ = Nothing

block, statements :: Parser [Statement]
block = mark '{' @> statements
statements = ifMark '}' (succeed []) (succeed (:) <@> statement <@> statements)

declarations :: Parser Program
declarations = demand "a declaration" $ \token -> case token of
  TArray -> Just $
    succeed addArray <@> identifier <@ mark '[' <@> demand "a length" extent <@> declarations
  TFunc -> Just (succeed addFunction <@> function <@> declarations)
  TEnd -> Just (succeed (Program [] []))
  _ -> Nothing
  where
    addArray name n (Program arrays functions) = Program ((name, n) : arrays) functions
    addFunction f (Program arrays functions) = Program arrays (f : functions)
    extent (TNumber n) | n > 0 = Just (succeed n <@ mark ']' <@ mark ';')
    extent _ = Nothing
    function = succeed Function <@> identifier <@> parameters <@> annotation <@> block
    parameters = mark '(' @> listOf (succeed (,) <@> identifier <@> annotation)

parse :: String -> Either String Program
parse text = fst <$> runParser declarations (tokenise 1 text)

-- The pretty-printer -----------------------------------------------------------------------------

-- A gap is a space if its whole group fits on the line, and otherwise a new line.
data Doc = Text String | Gap | Line | Nest Doc | Group Doc | Docs [Doc]

render :: Int -> Doc -> String
render width doc = go 0 [(0, False, doc)]
  where
    go _ [] = ""
    go column ((indent, flat, d) : rest) = case d of
      Text text -> text ++ go (column + length text) rest
      Gap | flat -> ' ' : go (column + 1) rest
      Nest inner -> go column ((indent + 2, flat, inner) : rest)
      Group inner -> go column ((indent, flat || fits (width - column) [inner], inner) : rest)
      Docs parts -> go column ([(indent, flat, part) | part <- parts] ++ rest)
      _ -> '\n' : replicate indent ' ' ++ go indent rest

fits :: Int -> [Doc] -> Bool
fits room _ | room < 0 = False
fits _ [] = True
fits room (doc : rest) = case doc of
  Text text -> fits (room - length text) rest
  Gap -> fits (room - 1) rest
  Line -> False
  Nest inner -> fits room (inner : rest)
  Group inner -> fits room (inner : rest)
  Docs parts -> fits room (parts ++ rest)

applied :: Name -> [Doc] -> Doc
applied name items = Group (Docs [Text name, Text "(", Nest (Docs separated), Text ")"])
  where separated = intercalate [Text ",", Gap] (map (: []) items)

prettyExpr :: Int -> Expr -> Doc
prettyExpr context expr = case expr of
  Number n -> Text (show n)
  Truth b -> Text (if b then "true" else "false")
  Variable name -> Text name
  Element name index -> Docs [Text name, Text "[", prettyExpr 0 index, Text "]"]
  Call name arguments -> applied name (map (prettyExpr 0) arguments)
  Negate a -> Docs [Text "-", prettyExpr 6 a]
  Not a -> Docs [Text "!", prettyExpr 6 a]
  Binary op a b -> between (precedence op) (spelling op) a b
  And a b -> between 2 "&&" a b
  Or a b -> between 1 "||" a b
  where
    between p symbol a b
      | p < context = Docs [Text "(", doc, Text ")"]
      | otherwise = doc
      where
        doc = Group (Docs [prettyExpr p a, Nest right])
        right = Docs [Gap, Text (symbol ++ " "), prettyExpr (p + 1) b]

prettyStatement :: Statement -> Doc
prettyStatement s = Docs $ case s of
  Declare name e -> ending ("var " ++ name ++ " = ") e
  Assign name e -> ending (name ++ " = ") e
  AssignElement name index e -> prettyExpr 0 (Element name index) : ending " = " e
  If test yes [] -> Text "if " : guarding test yes
  If test yes no -> Text "if " : guarding test yes ++ [Text " else ", prettyBlock no]
  While test body -> Text "while " : guarding test body
  For name from to body ->
    Text ("for " ++ name ++ " in ") : prettyExpr 0 from : Text " .. " : guarding to body
  Block body -> [prettyBlock body]
  Break -> [Text "break;"]
  Print e -> ending "print " e
  Return e -> ending "return " e
  where
    ending start e = [Text start, prettyExpr 0 e, Text ";"]
    guarding e body = [prettyExpr 0 e, Text " ", prettyBlock body]

prettyBlock :: [Statement] -> Doc
prettyBlock body =
  Docs [Text "{", Nest (Docs [Docs [Line, prettyStatement s] | s <- body]), Line, Text "}"]

pretty :: Program -> String
pretty (Program arrays functions) = render 60 (Docs (map array arrays ++ map function functions))
  where
    array (name, n) = Docs [Text ("array " ++ name ++ "[" ++ show n ++ "];"), Line]
    function (Function name parameters result body) = Docs
      [ Line, Text "func ", applied name [Text (p ++ ": " ++ typeName t) | (p, t) <- parameters]
      , Text (": " ++ typeName result ++ " "), prettyBlock body, Line ]

-- Scopes and types -------------------------------------------------------------------------------

-- A local whose first value was in error has no type, and causes no further errors.
data Meaning = IsArray | IsFunction [Type] Type | IsLocal (Maybe Type) | IsCounter

-- The innermost scope comes first.
type Scopes a = [Map Name a]

type Check = State [String]

resolve :: Name -> Scopes a -> Maybe a
resolve name scopes = case mapMaybe (search name) scopes of
  found : _ -> Just found
  [] -> Nothing

complain :: String -> Check ()
complain problem = modify (problem :)

require :: Bool -> String -> Check ()
require holds problem = if holds then yield () else complain problem

misuse :: Scopes Meaning -> Name -> String -> Check ()
misuse scopes name wanted = complain $ quoted name ++ case resolve name scopes of
  Nothing -> " is not declared"
  Just _ -> " is not " ++ wanted

declare :: Scopes Meaning -> [(Name, Meaning)] -> Check (Scopes Meaning)
declare scopes [] = yield scopes
declare (scope : outer) ((name, meaning) : rest) =
  require (not (member name scope)) (quoted name ++ " is declared twice") `next`
  declare (insert name meaning scope : outer) rest

infer :: Scopes Meaning -> Expr -> Check (Maybe Type)
infer scopes expr = case expr of
  Number _ -> yield (Just IntType)
  Truth _ -> yield (Just BoolType)
  Variable name -> case resolve name scopes of
    Just (IsLocal t) -> yield t
    Just IsCounter -> yield (Just IntType)
    _ -> misuse scopes name "a variable" `next` yield Nothing
  Element name index -> case resolve name scopes of
    Just IsArray -> taking [(IntType, index)] IntType
    _ -> misuse scopes name "an array" `next` yield Nothing
  Call name arguments -> case resolve name scopes of
    Just (IsFunction types result) ->
      require (length arguments == length types) (arity name types) `next`
      taking (zip types arguments) result
    _ -> misuse scopes name "a function" `next` yield Nothing
  Negate a -> taking [(IntType, a)] IntType
  Not a -> taking [(BoolType, a)] BoolType
  Binary op a b ->
    taking [(IntType, a), (IntType, b)] (if isComparison op then BoolType else IntType)
  And a b -> taking [(BoolType, a), (BoolType, b)] BoolType
  Or a b -> taking [(BoolType, a), (BoolType, b)] BoolType
  where
    taking operands result = each (uncurry (expect scopes)) operands `next` yield (Just result)
    arity name [_] = quoted name ++ " takes 1 argument"
    arity name types = quoted name ++ " takes " ++ show (length types) ++ " arguments"

expect :: Scopes Meaning -> Type -> Expr -> Check ()
expect scopes wanted expr = infer scopes expr `bind` maybe (yield ()) agree
  where
    agree found = require (sameType wanted found) $
      quoted (render 200 (prettyExpr 0 expr)) ++ " is " ++ typeName found
        ++ ", not " ++ typeName wanted

-- Checks statements, given the function's result and whether a loop encloses them.
checkBlock :: Type -> Bool -> Scopes Meaning -> [Statement] -> Check ()
checkBlock _ _ _ [] = yield ()
checkBlock result looping scopes (s : rest) = case s of
  Declare name e -> infer scopes e `bind` \t -> declare scopes [(name, IsLocal t)] `bind` continue
  Assign name e -> plain $ case resolve name scopes of
    Just (IsLocal t) -> maybe (yield ()) (\wanted -> expect scopes wanted e) t
    _ -> misuse scopes name "assignable"
  AssignElement name index e -> plain (integer (Element name index) `next` integer e)
  If test yes no -> plain (expect scopes BoolType test `next` nested yes `next` nested no)
  While test body -> plain (expect scopes BoolType test `next` loop noNames body)
  For name from to body ->
    plain (integer from `next` integer to `next` loop (insert name IsCounter noNames) body)
  Block body -> plain (nested body)
  Break -> plain (require looping "'break' is outside a loop")
  Print e -> plain (integer e)
  Return e -> plain (expect scopes result e)
  where
    continue inner = checkBlock result looping inner rest
    plain action = action `next` continue scopes
    integer = expect scopes IntType
    nested = checkBlock result looping (noNames : scopes)
    loop scope = checkBlock result True (scope : scopes)

alwaysReturns :: [Statement] -> Bool
alwaysReturns = any returns
  where
    returns (Return _) = True
    returns (If _ yes no) = alwaysReturns yes && alwaysReturns no
    returns (Block body) = alwaysReturns body
    returns _ = False

checkFunction :: Scopes Meaning -> Function -> [String]
checkFunction globals (Function name parameters result body) =
  ["in " ++ name ++ ": " ++ problem | problem <- reverse (snd (runState checks []))]
  where
    checks =
      declare (noNames : globals) [(p, IsLocal (Just t)) | (p, t) <- parameters] `bind` \scopes ->
      checkBlock result False scopes body `next`
      require (alwaysReturns body) "a 'return' is missing"

-- Everything that is wrong with a program.
check :: Program -> [String]
check (Program arrays functions) =
  reverse clashes ++ entry ++ concatMap (checkFunction globals) functions
  where
    (globals, clashes) = runState (declare [noNames] meanings) []
    meanings = [(name, IsArray) | (name, _) <- arrays]
      ++ [(name, IsFunction (map snd ps) result) | Function name ps result _ <- functions]
    entry = case resolve "main" globals of
      Just (IsFunction [] IntType) -> []
      _ -> ["there is no 'func main(): int'"]

-- The reference interpreter ----------------------------------------------------------------------

-- The arrays, and what has been printed, latest first.
data World = World !(Map Name (Map Int Int)) [Int]

data Flow = Onward (Scopes Int) | Broke (Scopes Int) | Returned Int

type Run = State World

evaluate :: Map Name Function -> Scopes Int -> Expr -> Run Int
evaluate functions scopes = go
  where
    go (Number n) = yield n
    go (Truth b) = yield (fromEnum b)
    go (Variable name) = yield (fromJust (resolve name scopes))
    go (Element name index) = go index `bind` \i -> inspect $ \(World arrays _) ->
      let cells = arrays ! name in cells ! (i `mod` count cells)
    go (Call name arguments) = each go arguments `bind` invoke functions name
    go (Negate a) = lift1 (wrap . negate) (go a)
    go (Not a) = lift1 (1 -) (go a)
    go (Binary op a b) = lift2 (operate op) (go a) (go b)
    go (And a b) = go a `bind` \x -> if x == 0 then yield 0 else go b
    go (Or a b) = go a `bind` \x -> if x == 0 then go b else yield 1

invoke :: Map Name Function -> Name -> [Int] -> Run Int
invoke functions name arguments = lift1 result (executeIn functions locals [] body)
  where
    Function _ parameters _ body = functions ! name
    locals = insertAll (zip (map fst parameters) arguments) noNames
    result (Returned value) = value

-- Runs statements in a scope of their own.
executeIn :: Map Name Function -> Map Name Int -> Scopes Int -> [Statement] -> Run Flow
executeIn functions scope outer = go (scope : outer)
  where
    go scopes [] = yield (Onward (tail scopes))
    go scopes (s : rest) = execute functions scopes s `bind` \flow -> case flow of
      Onward scopes' -> go scopes' rest
      Broke scopes' -> yield (Broke (tail scopes'))
      Returned _ -> yield flow

execute :: Map Name Function -> Scopes Int -> Statement -> Run Flow
execute functions scopes s = case s of
  Declare name e -> lift1 (\v -> Onward (insert name v (head scopes) : tail scopes)) (value e)
  Assign name e -> lift1 (\v -> Onward (assign name v scopes)) (value e)
  AssignElement name index e -> lift2 (store name) (value index) (value e) `bind` effect
  If test yes no -> value test `bind` \v -> nested (if v /= 0 then yes else no)
  While test body -> value test `bind` \v ->
    if v == 0 then yield (Onward scopes)
    else nested body `bind` again (\scopes' -> execute functions scopes' s)
  For name from to body ->
    value from `bind` \low -> value to `bind` \high -> counting name body high low scopes
  Block body -> nested body
  Break -> yield (Broke scopes)
  Print e -> value e `bind` \v -> effect (\(World arrays printed) -> World arrays (v : printed))
  Return e -> lift1 Returned (value e)
  where
    value = evaluate functions scopes
    nested = executeIn functions noNames scopes
    effect change = modify change `next` yield (Onward scopes)
    store name i v (World arrays printed) =
      World (insert name (insert (i `mod` count cells) v cells) arrays) printed
      where cells = arrays ! name
    counting name body high i outer
      | i >= high = yield (Onward outer)
      | otherwise = executeIn functions (insert name i noNames) outer body `bind`
          again (counting name body high (i + 1))

-- What a loop does when its body has run.
again :: (Scopes Int -> Run Flow) -> Flow -> Run Flow
again loop (Onward scopes) = loop scopes
again _ (Broke scopes) = yield (Onward scopes)
again _ flow = yield flow

assign :: Name -> Int -> Scopes Int -> Scopes Int
assign name value (scope : outer)
  | member name scope = insert name value scope : outer
  | otherwise = scope : assign name value outer

-- What a program prints, and then what its main function returns.
interpret :: Program -> [Int]
interpret (Program arrays functions) = reverse (result : printed)
  where
    (result, World _ printed) = runState (invoke (functionTable functions) "main" []) start
    start = World (insertAll [(name, zeros n) | (name, n) <- arrays] noNames) []
    zeros n = insertAll [(i, 0) | i <- [0 .. n - 1]] noNumbers

-- Constant folding -------------------------------------------------------------------------------

-- Only a call can have an effect.
harmless :: Expr -> Bool
harmless expr = case expr of
  Call _ _ -> False
  Element _ index -> harmless index
  Negate a -> harmless a
  Not a -> harmless a
  Binary _ a b -> harmless a && harmless b
  And a b -> harmless a && harmless b
  Or a b -> harmless a && harmless b
  _ -> True

foldExpr :: Expr -> Expr
foldExpr expr = case expr of
  Element name index -> Element name (foldExpr index)
  Call name arguments -> Call name (map foldExpr arguments)
  Negate a -> foldBinary Subtract (Number 0) (foldExpr a)
  Not a -> foldNot (foldExpr a)
  Binary op a b -> foldBinary op (foldExpr a) (foldExpr b)
  And a b -> case (foldExpr a, foldExpr b) of
    (Truth x, b') -> if x then b' else Truth False
    (a', Truth True) -> a'
    (a', b') -> And a' b'
  Or a b -> case (foldExpr a, foldExpr b) of
    (Truth x, b') -> if x then Truth True else b'
    (a', Truth False) -> a'
    (a', b') -> Or a' b'
  _ -> expr

foldNot :: Expr -> Expr
foldNot (Truth b) = Truth (not b)
foldNot (Not a) = a
foldNot (Binary Equal a b) = Binary Unequal a b
foldNot (Binary Unequal a b) = Binary Equal a b
foldNot a = Not a

-- Constants move to the right, where they meet and where the machine can take them.
foldBinary :: Op -> Expr -> Expr -> Expr
foldBinary op (Number a) (Number b)
  | isComparison op = Truth (operate op a b /= 0)
  | otherwise = Number (operate op a b)
foldBinary Add a@(Number _) b = foldBinary Add b a
foldBinary Add a (Number 0) = a
foldBinary Add (Binary Add a (Number m)) (Number n) = foldBinary Add a (Number (operate Add m n))
foldBinary Subtract a (Number n) = foldBinary Add a (Number (wrap (negate n)))
foldBinary Subtract (Variable a) (Variable b) | sameString a b = Number 0
foldBinary Multiply a@(Number _) b = foldBinary Multiply b a
foldBinary Multiply a (Number 0) | harmless a = Number 0
foldBinary Multiply a (Number 1) = a
foldBinary Divide a (Number 1) = a
foldBinary Modulo a (Number 1) | harmless a = Number 0
foldBinary op a b = Binary op a b

foldStatement :: Statement -> Statement
foldStatement s = case s of
  Declare name e -> Declare name (foldExpr e)
  Assign name e -> Assign name (foldExpr e)
  AssignElement name index e -> AssignElement name (foldExpr index) (foldExpr e)
  If test yes no -> case foldExpr test of
    Truth b -> Block (foldBlock (if b then yes else no))
    test' -> If test' (foldBlock yes) (foldBlock no)
  While test body -> case foldExpr test of
    Truth False -> Block []
    test' -> While test' (foldBlock body)
  For name from to body -> case (foldExpr from, foldExpr to) of
    (Number low, Number high) | low >= high -> Block []
    (from', to') -> For name from' to' (foldBlock body)
  Block body -> Block (foldBlock body)
  Break -> Break
  Print e -> Print (foldExpr e)
  Return e -> Return (foldExpr e)

foldBlock :: [Statement] -> [Statement]
foldBlock = foldr (keep . foldStatement) []
  where
    keep (Block []) rest = rest
    keep Break _ = [Break]
    keep s rest = if alwaysReturns [s] then [s] else s : rest

-- Three-address code -----------------------------------------------------------------------------

type Temp = Int

type Label = Int

data Operand = Temp Temp | Const Int

-- A load or a store has the address of an array, and an index.
data Instr
  = Parameter Temp Int
  | Copy Temp Operand
  | Compute Temp Op Operand Operand
  | Load Temp Int Operand
  | Store Int Operand Operand
  | Invoke Temp Name [Operand]
  | Write Operand

data Exit = Goto Label | Branch Operand Label Label | Leave Operand

data Basic = Basic Label [Instr] Exit

-- The blocks of one function. The first has the label 0, and no block leads to it.
type Graph = [Basic]

defined :: Instr -> [Temp]
defined instr = case instr of
  Parameter t _ -> [t]
  Copy t _ -> [t]
  Compute t _ _ _ -> [t]
  Load t _ _ -> [t]
  Invoke t _ _ -> [t]
  _ -> []

used :: Instr -> [Temp]
used instr = temps $ case instr of
  Parameter _ _ -> []
  Copy _ a -> [a]
  Compute _ _ a b -> [a, b]
  Load _ _ index -> [index]
  Store _ index a -> [index, a]
  Invoke _ _ arguments -> arguments
  Write a -> [a]

usedAtExit :: Exit -> [Temp]
usedAtExit (Goto _) = []
usedAtExit (Branch a _ _) = temps [a]
usedAtExit (Leave a) = temps [a]

temps :: [Operand] -> [Temp]
temps operands = [t | Temp t <- operands]

hasEffect :: Instr -> Bool
hasEffect (Invoke _ _ _) = True
hasEffect instr = null (defined instr)

successors :: Exit -> [Label]
successors (Goto label) = [label]
successors (Branch _ yes no) = [yes, no]
successors (Leave _) = []

graphSize :: Graph -> Int
graphSize graph = sum [length instrs + 1 | Basic _ instrs _ <- graph]

-- Lowering ---------------------------------------------------------------------------------------

-- The next unused number, the open block's label and code, and the closed blocks, latest first.
data Builder = Builder !Int Label [Instr] [Basic]

-- An array has an address and a length.
data Place = InTemp Temp | InMemory Int Int

type Lower = State Builder

fresh :: Lower Int
fresh = State $ \(Builder n label code blocks) -> (n, Builder (n + 1) label code blocks)

append :: Instr -> Lower ()
append instr = modify $ \(Builder n label code blocks) -> Builder n label (instr : code) blocks

-- Closes the open block with an exit, and opens another.
close :: Exit -> Label -> Lower ()
close exit following = modify $ \(Builder n label code blocks) ->
  Builder n following [] (Basic label (reverse code) exit : blocks)

intoTemp :: (Temp -> Instr) -> Lower Temp
intoTemp make = fresh `bind` \t -> append (make t) `next` yield t

lowerExpr :: Map Name Place -> Expr -> Lower Operand
lowerExpr places expr = case expr of
  Number n -> yield (Const n)
  Truth b -> yield (Const (fromEnum b))
  Variable name -> yield (Temp (tempOf places name))
  Element name index -> lowerIndex places name index `bind` \(base, i) ->
    result (\t -> Load t base i)
  Call name arguments -> each (lowerExpr places) arguments `bind` \operands ->
    result (\t -> Invoke t name operands)
  Negate a -> lowerExpr places (Binary Subtract (Number 0) a)
  Not a -> lowerExpr places (Binary Equal a (Number 0))
  Binary op a b -> lowerExpr places a `bind` \x -> lowerExpr places b `bind` \y ->
    result (\t -> Compute t op x y)
  _ -> fresh `bind` \t ->
    lowerChoice places expr (append (Copy t (Const 1))) (append (Copy t (Const 0))) `next`
    yield (Temp t)
  where result = lift1 Temp . intoTemp

tempOf :: Map Name Place -> Name -> Temp
tempOf places name = case places ! name of InTemp t -> t

lowerIndex :: Map Name Place -> Name -> Expr -> Lower (Int, Operand)
lowerIndex places name index = case places ! name of
  InMemory base n -> lift1 ((,) base) (lowerExpr places (Binary Modulo index (Number n)))

-- Goes to one of two labels, as soon as the answer is known, and then opens a third.
lowerTest :: Map Name Place -> Expr -> Label -> Label -> Label -> Lower ()
lowerTest places test yes no following = case test of
  Not a -> lowerTest places a no yes following
  And a b -> fresh `bind` \second -> lowerTest places a second no second `next` decide b
  Or a b -> fresh `bind` \second -> lowerTest places a yes second second `next` decide b
  _ -> lowerExpr places test `bind` \a -> close (Branch a yes no) following
  where decide b = lowerTest places b yes no following

lowerChoice :: Map Name Place -> Expr -> Lower () -> Lower () -> Lower ()
lowerChoice places test onTrue onFalse =
  fresh `bind` \yes -> fresh `bind` \no -> fresh `bind` \done ->
  lowerTest places test yes no yes `next`
  onTrue `next` close (Goto done) no `next`
  onFalse `next` close (Goto done) done

-- The body is given the label after the loop.
lowerLoop :: Map Name Place -> Expr -> (Label -> Lower ()) -> Lower ()
lowerLoop places test body =
  fresh `bind` \top -> fresh `bind` \inside -> fresh `bind` \done ->
  close (Goto top) top `next`
  lowerTest places test inside done inside `next`
  body done `next` close (Goto top) done

-- The label is where a break goes.
lowerBlock :: Map Name Place -> Maybe Label -> [Statement] -> Lower ()
lowerBlock _ _ [] = yield ()
lowerBlock places escape (s : rest) = case s of
  Declare name e -> saved e `bind` \t -> lowerBlock (insert name (InTemp t) places) escape rest
  Assign name e -> plain (value e `bind` append . Copy (tempOf places name))
  AssignElement name index e -> plain $
    lowerIndex places name index `bind` \(base, i) -> value e `bind` append . Store base i
  If test yes no -> plain (lowerChoice places test (nested yes) (nested no))
  While test body -> plain (lowerLoop places test (\done -> lowerBlock places (Just done) body))
  For name from to body -> plain $ saved from `bind` \counter -> saved to `bind` \limit ->
    let inner = insertAll [(name, InTemp counter), ("(limit)", InTemp limit)] places
    in lowerLoop inner (Binary Less (Variable name) (Variable "(limit)")) $ \done ->
      lowerBlock inner (Just done) body `next`
      append (Compute counter Add (Temp counter) (Const 1))
  Block body -> plain (nested body)
  Break -> plain (fresh `bind` close (Goto (fromJust escape)))
  Print e -> plain (value e `bind` append . Write)
  Return e -> plain (value e `bind` \a -> fresh `bind` close (Leave a))
  where
    value = lowerExpr places
    saved e = value e `bind` \a -> intoTemp (\t -> Copy t a)
    nested = lowerBlock places escape
    plain action = action `next` nested rest

lowerFunction :: Map Name Place -> Function -> Graph
lowerFunction arrays (Function _ parameters _ body) = reverse blocks
  where
    (_, Builder _ _ _ blocks) = runState whole (Builder 1 0 [] [])
    whole = each receive (zip [0 ..] parameters) `bind` \locals ->
      lowerBlock (insertAll locals arrays) Nothing (foldBlock body) `next`
      close (Leave (Const 0)) 0
    receive (i, (name, _)) = lift1 (\t -> (name, InTemp t)) (intoTemp (\t -> Parameter t i))

-- The control-flow graph -------------------------------------------------------------------------

blockTable :: Graph -> Map Label Basic
blockTable graph = insertAll [(label, b) | b@(Basic label _ _) <- graph] noNumbers

-- The blocks that can be reached, in reverse postorder.
reachable :: Graph -> Graph
reachable graph = snd (visit 0 (noNumbers, []))
  where
    table = blockTable graph
    visit label (seen, order)
      | member label seen = (seen, order)
      | otherwise = (seen', b : order')
      where
        b@(Basic _ _ exit) = table ! label
        (seen', order') = foldr visit (include [label] seen, order) (successors exit)

-- Sends each jump past any empty blocks. Those may form a cycle.
threadJumps :: Graph -> Graph
threadJumps graph = [Basic label instrs (redirect exit) | Basic label instrs exit <- graph]
  where
    table = blockTable graph
    redirect (Goto label) = Goto (target [] label)
    redirect (Branch a yes no) = branch a (target [] yes) (target [] no)
    redirect exit = exit
    target passed label = case table ! label of
      Basic _ [] (Goto onward) | label `notElem` passed -> target (label : passed) onward
      _ -> label

branch :: Operand -> Label -> Label -> Exit
branch (Const n) yes no = Goto (if n /= 0 then yes else no)
branch a yes no = if yes == no then Goto yes else Branch a yes no

-- Within a block, replaces each copy by its original, and computes what is then constant.
propagate :: Basic -> Basic
propagate (Basic label instrs exit) = Basic label instrs' exit'
  where
    (final, instrs') = mapAccumL advance noNumbers instrs
    exit' = case exit of
      Goto _ -> exit
      Branch a yes no -> branch (original final a) yes no
      Leave a -> Leave (original final a)
    advance copies instr = (learn instr' (foldl' forget copies (defined instr)), instr')
      where instr' = substitute (original copies) instr
    original copies a@(Temp t) = searchOr a t copies
    original _ a = a
    learn (Copy t a) copies = insert t a copies
    learn _ copies = copies
    forget copies t = foldr delete copies (t : [u | (u, Temp v) <- entries copies, v == t])

substitute :: (Operand -> Operand) -> Instr -> Instr
substitute f instr = case instr of
  Parameter _ _ -> instr
  Copy t a -> Copy t (f a)
  Compute t op a b -> case (f a, f b) of
    (Const x, Const y) -> Copy t (Const (operate op x y))
    (a', b') -> Compute t op a' b'
  Load t base index -> Load t base (f index)
  Store base index a -> Store base (f index) (f a)
  Invoke t name arguments -> Invoke t name (map f arguments)
  Write a -> Write (f a)

-- Liveness and dead code -------------------------------------------------------------------------

-- The temporaries that are live at the start of each block.
type Liveness = Map Label (Set Temp)

liveBefore :: Instr -> Set Temp -> Set Temp
liveBefore instr = include (used instr) . exclude (defined instr)

liveAtExit :: Liveness -> Exit -> Set Temp
liveAtExit live exit =
  foldr union (numberSet (usedAtExit exit)) (mapMaybe (`search` live) (successors exit))

-- The sets only grow, so their sizes tell when they have settled.
liveness :: Graph -> Liveness
liveness graph = settle noNumbers
  where
    settle live = if total live' == total live then live' else settle live'
      where live' = foldr update live graph
    update (Basic label instrs exit) live =
      insert label (foldr liveBefore (liveAtExit live exit) instrs) live
    total = sum . map (count . snd) . entries

-- Taking an instruction out may leave others dead, in the blocks that lead to it.
removeDeadCode :: Graph -> Graph
removeDeadCode graph = if graphSize swept < graphSize graph then removeDeadCode swept else graph
  where
    live = liveness graph
    swept = [ Basic label (snd (foldr sweep (liveAtExit live exit, []) instrs)) exit
            | Basic label instrs exit <- graph ]
    sweep instr (after, kept)
      | hasEffect instr || any (`member` after) (defined instr) =
          (liveBefore instr after, instr : kept)
      | otherwise = (after, kept)

optimise :: Graph -> Graph
optimise = tidy . removeDeadCode . tidy . map propagate
  where tidy = reachable . threadJumps

-- Register allocation ----------------------------------------------------------------------------

type Register = Int

data Location = InRegister Register | InSlot Int

-- Each temporary, with those that may not share its register.
type Conflicts = Map Temp (Set Temp)

-- Registers 0 to 4 are handed out. Two more hold constants and spilled values for a moment, and
-- the first of them also carries a function's result.
registers :: [Register]
registers = [0 .. 4]

scratch, spare :: Register
scratch = 5
spare = 6

conflicts :: Graph -> Conflicts
conflicts graph = foldl' connect noNumbers (concatMap clashes graph)
  where
    live = liveness graph
    clashes (Basic _ instrs exit) =
      [ (t, keys (exclude (t : copied instr) after))
      | (instr, after) <- zip instrs (tail (scanr liveBefore (liveAtExit live exit) instrs))
      , t <- defined instr ]
    copied (Copy _ a) = temps [a]
    copied _ = []
    connect table (t, others) = foldl' (\c u -> link u [t] c) (link t others table) others
    link t others = insertWith union t (numberSet others)

-- Takes the graph apart, and gives the temporaries in the order in which to colour them. When all
-- have too many neighbours, the one that is least used for their number goes next.
colouringOrder :: Map Temp Int -> Conflicts -> [Temp]
colouringOrder mentions = go []
  where
    go order table
      | count table == 0 = order
      | otherwise = go (t : order) (foldl' detach (delete t table) (keys neighbours))
      where
        nodes = entries table
        (t, neighbours) = fromMaybe (minimumBy cheaper nodes) (find easy nodes)
        detach rest u = insert u (delete t (rest ! u)) rest
    easy (_, neighbours) = count neighbours < length registers
    cheaper (t, a) (u, b) = compare (mentions ! t * count b) (mentions ! u * count a) `thenBy`
      compare t u

-- The two sides of a copy get the same register if they can. Also gives the number of spills.
allocate :: Graph -> (Map Temp Location, Int)
allocate graph = foldl' colour (noNumbers, 0) (colouringOrder mentions table)
  where
    table = conflicts graph
    instrs = concat [code | Basic _ code _ <- graph]
    mentions =
      foldl' (\m t -> insertWith (+) t 1 m) noNumbers (concatMap (\i -> defined i ++ used i) instrs)
    partners = foldr pair noNumbers [(t, u) | Copy t (Temp u) <- instrs]
    pair (t, u) = insertWith (++) t [u] . insertWith (++) u [t]
    colour (homes, spills) t = case filter (`notElem` taken) (wanted ++ registers) of
      r : _ -> (insert t (InRegister r) homes, spills)
      [] -> (insert t (InSlot spills) homes, spills + 1)
      where
        taken = heldBy (keys (table ! t))
        wanted = heldBy (searchOr [] t partners)
        heldBy ts = [r | Just (InRegister r) <- map (`search` homes) ts]

-- Machine code -----------------------------------------------------------------------------------

-- A frame has the arguments, the return address and the caller's frame pointer below its own
-- pointer, and its slots from there up. Targets are symbols at first, and later addresses.
data Asm target
  = Here target
  | Move Register Register
  | Set Register Int
  | Arith Op Register Register Register
  | ArithConst Op Register Register Int
  | LoadSlot Register Int
  | StoreSlot Register Int
  | LoadCell Register Register Int
  | StoreCell Register Register Int
  | Push Register
  | Output Register
  | Jump target
  | JumpIf Bool Register target
  | Gosub target
  | Enter Int
  | Unwind Int
  | Halt

data Symbol = Symbol Name Label

symbolOrder :: Order Symbol
symbolOrder (Symbol f a) (Symbol g b) = compare a b `thenBy` stringOrder f g

sameSymbol :: Symbol -> Symbol -> Bool
sameSymbol = equalBy symbolOrder

-- Gives an operand to some code in a register: its own, or else the one that is offered.
reading :: Map Temp Location -> Register -> Operand -> (Register -> [Asm a]) -> [Asm a]
reading _ offered (Const n) use = Set offered n : use offered
reading homes offered (Temp t) use = case homes ! t of
  InRegister r -> use r
  InSlot slot -> LoadSlot offered slot : use offered

writing :: Map Temp Location -> Temp -> (Register -> Asm a) -> [Asm a]
writing homes t make = case homes ! t of
  InRegister r -> [make r]
  InSlot slot -> [make scratch, StoreSlot scratch slot]

select :: Int -> Map Temp Location -> Instr -> [Asm Symbol]
select arity homes instr = case instr of
  Parameter t i -> into t (\r -> LoadSlot r (i - arity - 2))
  Copy t (Const n) -> into t (\r -> Set r n)
  Copy t a -> first a $ \x -> into t (\r -> Move r x)
  Compute t op a (Const n) -> first a $ \x -> into t (\r -> ArithConst op r x n)
  Compute t op a b -> first a $ \x -> second b $ \y -> into t (\r -> Arith op r x y)
  Load t base index -> first index $ \i -> into t (\r -> LoadCell r i base)
  Store base index a -> first index $ \i -> second a $ \x -> [StoreCell x i base]
  Invoke t name arguments -> concat [first a (\x -> [Push x]) | a <- arguments]
    ++ Gosub (Symbol name 0) : into t (\r -> Move r scratch)
  Write a -> first a (\x -> [Output x])
  where
    first = reading homes scratch
    second = reading homes spare
    into = writing homes

-- A function saves the registers that it uses in the slots after its spills.
selectFunction :: Name -> Int -> (Map Temp Location, Int) -> Graph -> [Asm Symbol]
selectFunction name arity (homes, spills) graph = concatMap basic graph ++ epilogue
  where
    saves = zip (keys (numberSet [r | (_, InRegister r) <- entries homes])) [spills ..]
    prologue = Enter (spills + length saves) : map (uncurry StoreSlot) saves
    epilogue = Here end : map (uncurry LoadSlot) saves ++ [Unwind arity]
    end = Symbol name (-1)
    basic (Basic label instrs exit) = Here (Symbol name label)
      : (if label == 0 then prologue else []) ++ concatMap (select arity homes) instrs ++ leave exit
    leave (Goto label) = [Jump (Symbol name label)]
    leave (Branch a yes no) =
      reading homes scratch a $ \x -> [JumpIf True x (Symbol name yes), Jump (Symbol name no)]
    leave (Leave a) = reading homes scratch a $ \x -> [Move scratch x, Jump end]

-- Works from the end, so that each rule sees code that is already improved.
peephole :: [Asm Symbol] -> [Asm Symbol]
peephole = foldr improve [] . dropUnusedLabels . foldr improve []

improve :: Asm Symbol -> [Asm Symbol] -> [Asm Symbol]
improve (Move r s) rest | r == s = rest
improve (Move r s) (Move s' r' : rest) | r == r' && s == s' = improve (Move r s) rest
improve (Set r n) (Move s r' : rest) | r == scratch && r' == r && s /= r = Set s n : rest
improve (ArithConst Add r s 0) rest = improve (Move r s) rest
improve (ArithConst Multiply r s 2) rest = Arith Add r s s : rest
improve (StoreSlot r a) (LoadSlot s b : rest) | a == b = StoreSlot r a : improve (Move s r) rest
improve (LoadSlot r a) (StoreSlot s b : rest) | a == b && r == s = LoadSlot r a : rest
improve (Jump a) rest@(Here b : _) | sameSymbol a b = rest
improve (JumpIf sense r a) (Jump b : rest@(Here c : _))
  | sameSymbol a c = JumpIf (not sense) r b : rest
improve asm rest = asm : rest

dropUnusedLabels :: [Asm Symbol] -> [Asm Symbol]
dropUnusedLabels code = filter needed code
  where
    targets = include ([a | Jump a <- code] ++ [a | JumpIf _ _ a <- code]) (emptyBy symbolOrder)
    needed (Here symbol@(Symbol _ label)) = label == 0 || member symbol targets
    needed _ = True

-- The assembler ----------------------------------------------------------------------------------

assemble :: [Asm Symbol] -> [Int]
assemble code = concatMap (encode (addresses !)) code
  where
    addresses = snd (foldl' place (0, emptyBy symbolOrder) code)
    place (address, table) (Here symbol) = (address, insert symbol address table)
    place (address, table) _ = (address + 1, table)

-- A word has 6 bits of opcode, 3 for each of two registers, and 16 for a number.
encode :: (target -> Int) -> Asm target -> [Int]
encode address asm = case asm of
  Here _ -> []
  Halt -> word 0 0 0 0
  Move r s -> word 1 r s 0
  Set r n -> word 2 r 0 n
  LoadSlot r slot -> word 3 r 0 slot
  StoreSlot r slot -> word 4 r 0 slot
  LoadCell r s base -> word 5 r s base
  StoreCell r s base -> word 6 r s base
  Push r -> word 7 r 0 0
  Output r -> word 8 r 0 0
  Jump target -> word 9 0 0 (address target)
  JumpIf sense r target -> word 10 r (fromEnum sense) (address target)
  Gosub target -> word 11 0 0 (address target)
  Enter slots -> word 12 0 0 slots
  Unwind arity -> word 13 0 0 arity
  Arith op r s t -> word (16 + number op) r s t
  ArithConst op r s n -> word (32 + number op) r s n
  where
    word opcode r s n = [shiftL opcode 22 .|. shiftL r 19 .|. shiftL s 16 .|. (n .&. 65535)]
    number op = fromJust (findIndex (sameString (spelling op) . spelling) operators)

decode :: Int -> Asm Int
decode word = case shiftR word 22 of
  0 -> Halt
  1 -> Move r s
  2 -> Set r n
  3 -> LoadSlot r n
  4 -> StoreSlot r n
  5 -> LoadCell r s n
  6 -> StoreCell r s n
  7 -> Push r
  8 -> Output r
  9 -> Jump n
  10 -> JumpIf (s /= 0) r n
  11 -> Gosub n
  12 -> Enter n
  13 -> Unwind n
  opcode
    | opcode < 32 -> Arith (operators !! (opcode - 16)) r s n
    | otherwise -> ArithConst (operators !! (opcode - 32)) r s n
  where
    r = shiftR word 19 .&. 7
    s = shiftR word 16 .&. 7
    n = wrap word

-- The words of code, the first address after the arrays, and figures about the passes.
data Image = Image [Int] Int [(String, Int)]

compile :: Program -> Image
compile (Program arrays functions) =
  Image (assemble (startup ++ concat codes)) top (concat figures)
  where
    startup = [Gosub (Symbol "main" 0), Output scratch, Halt]
    (top, places) = mapAccumL (\base (name, n) -> (base + n, (name, InMemory base n))) 0 arrays
    (codes, figures) = unzip (map (compileFunction (insertAll places noNames)) functions)

compileFunction :: Map Name Place -> Function -> ([Asm Symbol], [(String, Int)])
compileFunction arrays function@(Function name parameters _ _) = (improved, figures)
  where
    lowered = lowerFunction arrays function
    graph = optimise lowered
    allocation = allocate graph
    selected = selectFunction name (length parameters) allocation graph
    improved = peephole selected
    figures =
      [ ("instructions lowered", graphSize lowered), ("instructions kept", graphSize graph)
      , ("spills", snd allocation), ("peephole savings", length selected - length improved) ]

-- The virtual machine ----------------------------------------------------------------------------

-- The program counter, the frame and stack pointers, the registers and the memory.
data Machine = Machine !Int !Int !Int !(Map Register Int) !(Map Int Int)

step :: Asm Int -> Machine -> Machine
step asm (Machine pc fp sp file memory) = case asm of
  Move r s -> set r (get s)
  Set r n -> set r n
  Arith op r s t -> set r (operate op (get s) (get t))
  ArithConst op r s n -> set r (operate op (get s) n)
  LoadSlot r slot -> set r (peek (fp + slot))
  StoreSlot r slot -> Machine (pc + 1) fp sp file (poke (fp + slot) (get r))
  LoadCell r s base -> set r (peek (base + get s))
  StoreCell r s base -> Machine (pc + 1) fp sp file (poke (base + get s) (get r))
  Push r -> Machine (pc + 1) fp (sp + 1) file (poke sp (get r))
  Jump target -> goto target
  JumpIf True r target | get r /= 0 -> goto target
  JumpIf False r target | get r == 0 -> goto target
  Gosub target -> Machine target fp (sp + 1) file (poke sp (pc + 1))
  Enter slots -> Machine (pc + 1) (sp + 1) (sp + 1 + slots) file (poke sp fp)
  Unwind arity -> Machine (peek (fp - 2)) (peek (fp - 1)) (fp - 2 - arity) file memory
  _ -> goto (pc + 1)
  where
    get r = searchOr 0 r file
    set r value = value `seq` Machine (pc + 1) fp sp (insert r value file) memory
    peek address = searchOr 0 address memory
    poke address value = value `seq` insert address value memory
    goto target = Machine target fp sp file memory

-- What the code prints, and the number of steps that it takes.
simulate :: Image -> ([Int], Int)
simulate (Image code top _) = go 0 [] (Machine 0 top top noNumbers noNumbers)
  where
    rom = insertAll (zip [0 ..] (map decode code)) noNumbers
    go steps printed machine@(Machine pc _ _ file _) = steps `seq` case rom ! pc of
      Halt -> (reverse printed, steps)
      asm@(Output r) -> go (steps + 1) (file ! r : printed) (step asm machine)
      asm -> go (steps + 1) printed (step asm machine)

-- Random programs --------------------------------------------------------------------------------

-- Two small congruential generators, whose sum is used.
data Seed = Seed !Int !Int

type Random = State Seed

-- The variables that may be read, those that may also be assigned, and the functions.
data Context = Context [(Name, Type)] [(Name, Type)] [Function]

below :: Int -> Random Int
below n = State $ \(Seed a b) -> ((a + b) `mod` n, Seed (a * 171 `mod` 30269) (b * 172 `mod` 30307))

oneOf :: [a] -> Random a
oneOf xs = lift1 (xs !!) (below (length xs))

weighted :: [(Int, Random a)] -> Random a
weighted choices = below (sum (map fst choices)) `bind` pick choices
  where pick ((w, choice) : rest) n = if n < w then choice else pick rest (n - w)

-- A choice that needs one of some things, and so has no weight if there are none.
using :: Int -> [a] -> (a -> Random b) -> (Int, Random b)
using w things make = (if null things then 0 else w, oneOf things `bind` make)

randomArrays :: [(Name, Int)]
randomArrays = [("table", 8), ("buffer", 13)]

randomType :: Random Type
randomType = oneOf [IntType, IntType, IntType, BoolType]

-- Once in a long while a leaf is a mistake, for the checker to find.
randomLeaf :: Context -> Type -> Random Expr
randomLeaf (Context readable _ _) t = weighted
  [ using 700 [name | (name, t') <- readable, sameType t t'] (yield . Variable)
  , (400, literal t)
  , (1, oneOf [Variable "missing", Variable "table", Call "buffer" [], Not (Number 1)]) ]
  where
    literal IntType = lift1 Number (oneOf [3, 10, 1000] `bind` below)
    literal BoolType = lift1 Truth (oneOf [False, True])

randomExpr :: Context -> Int -> Type -> Random Expr
randomExpr context 0 t = randomLeaf context t
randomExpr context@(Context _ _ functions) depth t = weighted $
  using 1 [f | f@(Function _ _ result _) <- functions, sameType t result] call : case t of
    IntType ->
      [ (3, randomLeaf context t)
      , using 9 [Add, Add, Subtract, Multiply, Multiply, Divide, Modulo] binary
      , using 2 randomArrays (\(name, _) -> lift1 (Element name) integer)
      , (1, lift1 Negate integer) ]
    BoolType ->
      [ (1, randomLeaf context t)
      , using 8 (filter isComparison operators) binary
      , using 3 [And, Or] (\make -> lift2 make boolean boolean)
      , (1, lift1 Not boolean) ]
  where
    smaller = randomExpr context (depth - 1)
    integer = smaller IntType
    boolean = smaller BoolType
    binary op = lift2 (Binary op) integer integer
    call (Function name parameters _ _) = lift1 (Call name) (each (smaller . snd) parameters)

withVariable, withCounter :: (Name, Type) -> Context -> Context
withVariable v (Context readable writable fs) = Context (v : readable) (v : writable) fs
withCounter v (Context readable writable fs) = Context (v : readable) writable fs

-- So many statements, nested at most so deep, and then an ending that sees their variables. Every
-- loop has a counter that its body cannot assign, so every program stops.
randomBlock :: Context -> Int -> Int -> (Context -> Random [Statement]) -> Random [Statement]
randomBlock context _ 0 ending = ending context
randomBlock context@(Context readable writable _) depth n ending = weighted
  [ (5, randomType `bind` \t -> value t `bind` \e ->
      lift1 (Declare local e :) (rest (withVariable (local, t) context)))
  , using 4 writable (\(name, t) -> plain (lift1 (Assign name) (value t)))
  , using 2 randomArrays (\(name, _) -> plain (lift2 (AssignElement name) small (value IntType)))
  , (2, plain (lift1 Print (value IntType)))
  , (2 * depth, plain (value BoolType `bind` \test -> lift2 (If test) arm arm))
  , (depth, plain (lift2 (For counter (Number 0)) turns body))
  , (depth, plain (lift2 countdown turns body)) ]
  where
    local = "v" ++ show (length readable)
    counter = "i" ++ show (length readable)
    value = randomExpr context 3
    small = randomExpr context 1 IntType
    rest inner = randomBlock inner depth (n - 1) ending
    plain s = lift2 (:) s (rest context)
    arm = below 3 `bind` \k -> randomBlock context (depth - 1) k (const (yield []))
    turns = lift1 (Number . (+ 1)) (below 4)
    body = randomBlock (withCounter (counter, IntType) context) (depth - 1) 2 $ \inner ->
      weighted [(3, yield []), (1, lift1 (\t -> [If t [Break] []]) (randomExpr inner 1 BoolType))]
    countdown from inside = Block
      [ Declare counter from
      , While (Binary Less (Number 0) (Variable counter))
          (Assign counter (Binary Subtract (Variable counter) (Number 1)) : inside) ]

randomFunction :: [Function] -> Name -> [Type] -> Type -> Random Function
randomFunction earlier name types result =
  lift1 (Function name parameters result) $ below 4 `bind` \extra ->
    randomBlock (Context parameters parameters earlier) 2 (2 + extra) $ \context ->
      lift1 (\e -> [Return e]) (randomExpr context 2 result)
  where parameters = zip ["first", "second", "third"] types

-- A function calls only those before it.
randomProgram :: Random Program
randomProgram = below 3 `bind` \helpers -> go [] (take (helpers + 1) ["scale", "mix", "probe"])
  where
    go earlier [] = randomFunction earlier "main" [] IntType `bind` \entry ->
      yield (Program randomArrays (reverse (entry : earlier)))
    go earlier (name : names) =
      below 4 `bind` \arity -> each (const randomType) [1 .. arity] `bind` \types ->
      randomType `bind` \result -> randomFunction earlier name types result `bind` \f ->
      go (f : earlier) names

-- One text in twenty loses a semicolon, for the parser to find.
randomSource :: Random String
randomSource = lift1 pretty randomProgram `bind` \text ->
  weighted [(19, yield text), (1, lift1 (damage text) (below (length text)))]
  where
    damage text position = before ++ between ++ drop 1 after
      where
        (before, rest) = splitAt position text
        (between, after) = break (== ';') rest

randomSources :: Seed -> [String]
randomSources seed = case runState randomSource seed of (text, seed') -> text : randomSources seed'

-- Sample programs --------------------------------------------------------------------------------

samples :: [(String, String)]
samples =
  [ ("euclid", unlines
      [ "func gcd(a: int, b: int): int {"
      , "  if b == 0 { return a; } else { return gcd(b, a % b); }"
      , "}"
      , "func main(): int { print gcd(1071, 462); return gcd(2 * 3 * 7 * 11, 7 * 11 * 13); }" ])
  , ("sieve", unlines
      [ "array crossed[20]; // the composite numbers"
      , "func main(): int {"
      , "  var found = 0;"
      , "  for n in 2 .. 20 {"
      , "    if crossed[n] == 0 {"
      , "      print n;"
      , "      found = found + 1;"
      , "      var m = n * n;"
      , "      while m < 20 { crossed[m] = 1; m = m + n; }"
      , "    }"
      , "  }"
      , "  return found;"
      , "}" ])
  , ("collatz", unlines
      [ "func even(n: int): bool { return n % 2 == 0; }"
      , "func main(): int {"
      , "  var n = 6; var steps = 0;"
      , "  while true {"
      , "    if n <= 1 { break; } else if even(n) { n = n / 2; } else { n = 3 * n + 1; }"
      , "    print n; steps = steps + 1;"
      , "  }"
      , "  return steps;"
      , "}" ])
  , ("unclosed", "func main(): int {\n  return (1 + 2;\n}")
  , ("muddled", unlines
      [ "func half(n: int, n: bool): int { if n { return 1; } }"
      , "func main(): int { for i in 0 .. 3 { i = j; } break; return half(1 < 2); }" ]) ]

-- The driver -------------------------------------------------------------------------------------

-- A program is refused with messages, or has a layout, code, output and a count of steps.
data Outcome = Refused [String] | Ran String Image [Int] Int

process :: String -> Outcome
process text = case parse text of
  Left problem -> Refused [problem]
  Right program -> case check program of
    [] | equalBy (listOrder compare) output (interpret program) ->
           Ran (pretty program) image output steps
       | otherwise -> error ("the machine and the interpreter disagree on\n" ++ text)
      where
        image = compile program
        (output, steps) = simulate image
    problems -> Refused problems

describe :: String -> Outcome -> [String]
describe name (Refused problems) = [name ++ ": " ++ problem | problem <- problems]
describe name (Ran _ (Image code _ _) output steps) =
  [name ++ ": " ++ unwords (map show output) ++ " (" ++ intercalate ", " costs ++ ")"]
  where costs = [show (length code) ++ " words", show steps ++ " steps"]

modulus :: Int
modulus = 1000003

checksum :: [Int] -> Int
checksum = foldl' (\hash n -> (hash * 131 + n `mod` modulus) `mod` modulus) 0

measure :: Outcome -> [(String, Int)]
measure (Refused problems) =
  [("programs refused", 1), ("checksum of messages", checksum (map ord (unlines problems)))]
measure (Ran layout (Image code _ figures) output steps) =
  [ ("programs run", 1), ("source lines", length (lines layout)), ("words", length code)
  , ("steps", steps), ("checksum of layout", checksum (map ord layout))
  , ("checksum of code", checksum code), ("checksum of output", checksum output) ] ++ figures

-- Adds up the figures that have the same name. No total grows past the modulus.
summarise :: [Outcome] -> [String]
summarise outcomes = [name ++ ": " ++ show total | (name, total) <- entries totals]
  where
    totals = foldl' add noNames (concatMap measure outcomes)
    add table (name, n) = total `seq` insert name total table
      where total = (searchOr 0 name table + n) `mod` modulus

main :: IO ()
main = putStr $ unlines $
  concat [describe name (process text) | (name, text) <- samples]
    ++ summarise (map process (take size (randomSources (Seed 1984 2718))))
