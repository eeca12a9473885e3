-- A predictive parser of SQL: one token decides each choice.
module Parser (parseScript) where

import Control.Monad.State.Strict
import Data.Maybe (fromMaybe)
import Lexer
import Syntax
import Value

type Parser = StateT [Token] (Either String)

-- Each statement with its line. A mistake spoils only the statement that it is in.
parseScript :: [Located] -> [(Int, Either String Statement)]
parseScript [] = []
parseScript tokens@(start : _) = (lineOf start, parsed) : parseScript (drop 1 rest)
  where
    (these, rest) = break ((== Symbol ";") . tokenOf) tokens
    parsed = evalStateT (statement <* finished) (map tokenOf these)
    finished = gets null >>= (`unless` expected "the end")

expected :: String -> Parser a
expected what = do
  tokens <- get
  lift . Left $ case tokens of
    [] -> "expected " ++ what
    token : _ -> "expected " ++ what ++ ", but found " ++ describe token

-- Goes on by the next token, if the table has it, and otherwise with the fallback.
branch :: [(Token, Parser a)] -> Parser a -> Parser a
branch table fallback = do
  tokens <- get
  case tokens of
    token : rest | Just next <- lookup token table -> put rest >> next
    _ -> fallback

accept :: Token -> Parser Bool
accept token = branch [(token, pure True)] (pure False)

expect :: Token -> Parser ()
expect token = branch [(token, pure ())] (expected (describe token))

keyword :: String -> Parser ()
keyword = expect . Keyword

clause :: String -> Parser a -> Parser (Maybe a)
clause word p = branch [(Keyword word, Just <$> p)] (pure Nothing)

commas :: Parser a -> Parser [a]
commas p = (:) <$> p <*> branch [(Symbol ",", commas p)] (pure [])

closed :: Parser a -> Parser a
closed p = p <* expect (Symbol ")")

bracketed :: Parser a -> Parser a
bracketed p = expect (Symbol "(") *> closed p

name :: Parser Name
name = do
  tokens <- get
  case tokens of
    Identifier n : rest -> n <$ put rest
    _ -> expected "a name"

natural :: Parser Int
natural = do
  tokens <- get
  case tokens of
    Quoted (Whole n) : rest -> n <$ put rest
    _ -> expected "a number"

queryOr :: (Query -> a) -> Parser a -> Parser a
queryOr wrap other = do
  next <- gets (take 1)
  if next == [Keyword "select"] then wrap <$> query else other

statement :: Parser Statement
statement =
  branch
    [ (Keyword "create", creation),
      (Keyword "drop", keyword "table" *> (DropTable <$> name)),
      (Keyword "insert", keyword "into" *> name >>= insertion),
      (Keyword "update", Update <$> name <* keyword "set" <*> commas assignment <*> restriction),
      (Keyword "delete", keyword "from" *> (Delete <$> name <*> restriction)),
      (Keyword "explain", Explain <$> query),
      (Keyword "begin", pure Begin),
      (Keyword "commit", pure Commit),
      (Keyword "rollback", pure Rollback)
    ]
    (queryOr Ask (expected "a statement"))
  where
    assignment = (,) <$> name <* expect (Symbol "=") <*> expr
    insertion table =
      queryOr (InsertQuery table) $
        keyword "values" *> (InsertValues table <$> commas (bracketed (commas expr)))

creation :: Parser Statement
creation =
  branch
    [ (Keyword "table", CreateTable <$> name <*> bracketed (commas column)),
      (Keyword "index", keyword "on" *> (CreateIndex <$> name <*> bracketed name)),
      (Keyword "view", CreateView <$> name <* keyword "as" <*> query)
    ]
    (expected "table, index or view")
  where
    column = Column <$> name <*> sqlType <*> columnRules
    columnRules =
      branch
        [ (Keyword "not", expect (Quoted Null) *> ((NotNull :) <$> columnRules)),
          (Keyword "unique", (Unique :) <$> columnRules)
        ]
        (pure [])

sqlType :: Parser Type
sqlType = branch [(Identifier (typeName t), pure t) | t <- types] (expected "a type")
  where
    types = [BooleanType, WholeType, RealType, TextType]

restriction :: Parser (Maybe Expr)
restriction = clause "where" expr

listBy :: String -> Parser a -> Parser [a]
listBy word p = fromMaybe [] <$> clause word (keyword "by" *> commas p)

query :: Parser Query
query = Query <$> (select >>= compound) <*> listBy "order" key <*> clause "limit" limits
  where
    key = (,) <$> expr <*> direction
    direction = branch [(Keyword "desc", pure Descending)] (Ascending <$ accept (Keyword "asc"))
    limits = (,) <$> natural <*> (fromMaybe 0 <$> clause "offset" natural)
    compound left =
      branch
        [ (Keyword "union", branch [(Keyword "all", with UnionAll)] (with Union)),
          (Keyword "intersect", with Intersect),
          (Keyword "except", with Except)
        ]
        (pure left)
      where
        with operator = select >>= compound . Compound operator left

select :: Parser Body
select = do
  keyword "select"
  isDistinct <- accept (Keyword "distinct")
  chosen <- commas item
  from <- keyword "from" *> primarySource >>= joins
  wanted <- restriction
  keys <- listBy "group" expr
  Simple . Select isDistinct chosen from wanted keys <$> clause "having" expr
  where
    item = branch [(Symbol "*", pure Everything)] (Item <$> expr <*> clause "as" name)

joins :: Source -> Parser Source
joins left =
  branch
    [ (Symbol ",", (Joined Inner left <$> primarySource <*> pure Nothing) >>= joins),
      (Keyword "join", joined Inner),
      (Keyword "inner", keyword "join" *> joined Inner),
      (Keyword "left", keyword "join" *> joined LeftOuter)
    ]
    (pure left)
  where
    joined kind = do
      right <- primarySource
      test <- keyword "on" *> expr
      joins (Joined kind left right (Just test))

primarySource :: Parser Source
primarySource =
  branch
    [ (Symbol "(", Derived <$> closed query <*> alias "query"),
      (Keyword "series", Counting <$> bracketed natural <*> alias "series")
    ]
    (name >>= \table -> Named table <$> alias table)
  where
    alias usual = fromMaybe usual <$> clause "as" name

leftAssociative :: (String -> Token) -> [Binary] -> Parser Expr -> Parser Expr
leftAssociative token operators operand = operand >>= more
  where
    more left =
      branch [(token (spelling o), operand >>= more . Infix o left) | o <- operators] (pure left)

expr :: Parser Expr
expr = leftAssociative Keyword [Or] (leftAssociative Keyword [And] negation)
  where
    negation = branch [(Keyword "not", Prefix Not <$> negation)] (additive >>= predicate)

predicate :: Expr -> Parser Expr
predicate left = branch (comparisons ++ others ++ negatable) (pure left)
  where
    comparisons =
      [(Symbol (spelling o), Infix o left <$> additive) | o <- map Compare [minBound .. maxBound]]
    others =
      [ (Keyword "is", nullTest <$> accept (Keyword "not") <* expect (Quoted Null)),
        (Keyword "not", Prefix Not <$> branch negatable (expected "like, between or in"))
      ]
    negatable =
      [ (Keyword "like", Infix Like left <$> additive),
        (Keyword "between", between <$> additive <* keyword "and" <*> additive),
        (Keyword "in", bracketed (queryOr (InQuery left) (InList left <$> commas expr)))
      ]
    nullTest negated = (if negated then Prefix Not else id) (Prefix IsNull left)
    between low high = Infix And (bound AtLeast low) (bound AtMost high)
    bound comparison = Infix (Compare comparison) left

additive :: Parser Expr
additive = leftAssociative Symbol [Arithmetic Plus, Arithmetic Minus, Append] term
  where
    term = leftAssociative Symbol (map Arithmetic [Times, Divide, Modulo]) factor

factor :: Parser Expr
factor = do
  tokens <- get
  case tokens of
    Quoted value : rest -> Literal value <$ put rest
    Identifier function : Symbol "(" : rest -> put rest >> closed (call function)
    Identifier table : Symbol "." : rest -> put rest >> Reference (Just table) <$> name
    Identifier column : rest -> Reference Nothing column <$ put rest
    _ ->
      branch
        [ (Symbol "-", Prefix Negate <$> factor),
          (Symbol "(", closed (queryOr Subquery expr)),
          (Keyword "exists", Exists <$> bracketed query),
          (Keyword "cast", bracketed (flip Convert <$> expr <* keyword "as" <*> sqlType)),
          (Keyword "case", Cases <$> whens <*> fallback <* keyword "end")
        ]
        (expected "an expression")
  where
    whens = branch [(Keyword "when", (:) <$> arm <*> whens)] (pure [])
    arm = (,) <$> expr <* keyword "then" <*> expr
    fallback = fromMaybe (Literal Null) <$> clause "else" expr

call :: Name -> Parser Expr
call function = case lookup function aggregates of
  Nothing -> Apply function <$> commas expr
  Just aggregate ->
    branch
      [(Symbol "*", pure (Fold aggregate False (Literal (Whole 1))))]
      (Fold aggregate <$> accept (Keyword "distinct") <*> expr)
  where
    aggregates = [("count", Count), ("sum", Sum), ("avg", Avg), ("min", Min), ("max", Max)]
