-- Statements as they are written.
module Syntax where

import Value

type Name = String

data Statement
  = CreateTable Name [Column]
  | CreateIndex Name Name
  | CreateView Name Query
  | DropTable Name
  | InsertValues Name [[Expr]]
  | InsertQuery Name Query
  | Update Name [(Name, Expr)] (Maybe Expr)
  | Delete Name (Maybe Expr)
  | Ask Query
  | Explain Query
  | Begin
  | Commit
  | Rollback

data Column = Column {columnName :: Name, columnType :: Type, rules :: [Rule]}

data Rule = NotNull | Unique
  deriving (Eq)

data Query = Query
  { body :: Body,
    orderBy :: [(Expr, Direction)],
    window :: Maybe (Int, Int)
  }
  deriving (Eq)

data Body = Simple Select | Compound SetOperator Body Body
  deriving (Eq)

data Select = Select
  { distinct :: Bool,
    items :: [Item],
    source :: Source,
    condition :: Maybe Expr,
    groupBy :: [Expr],
    having :: Maybe Expr
  }
  deriving (Eq)

data Item = Everything | Item Expr (Maybe Name)
  deriving (Eq)

data Source
  = Named Name Name
  | Derived Query Name
  | Counting Int Name
  | Joined JoinKind Source Source (Maybe Expr)
  deriving (Eq)

data Expr
  = Literal Value
  | Reference (Maybe Name) Name
  | Prefix Unary Expr
  | Infix Binary Expr Expr
  | Apply Name [Expr]
  | Fold Aggregate Bool Expr
  | Cases [(Expr, Expr)] Expr
  | Convert Type Expr
  | InList Expr [Expr]
  | InQuery Expr Query
  | Subquery Query
  | Exists Query
  deriving (Eq)

data Direction = Ascending | Descending
  deriving (Eq, Show)

data SetOperator = Union | UnionAll | Intersect | Except
  deriving (Eq, Show)

data JoinKind = Inner | LeftOuter
  deriving (Eq, Show)

data Aggregate = Count | Sum | Avg | Min | Max
  deriving (Eq, Show)

data Unary = Not | Negate | IsNull
  deriving (Eq, Show)

data Binary
  = Arithmetic Arithmetic
  | Compare Comparison
  | And
  | Or
  | Append
  | Like
  deriving (Eq)

data Arithmetic = Plus | Minus | Times | Divide | Modulo
  deriving (Eq)

data Comparison = Equal | Unequal | Less | AtMost | Greater | AtLeast
  deriving (Eq, Enum, Bounded)

spelling :: Binary -> String
spelling operator = case operator of
  Arithmetic Plus -> "+"
  Arithmetic Minus -> "-"
  Arithmetic Times -> "*"
  Arithmetic Divide -> "/"
  Arithmetic Modulo -> "%"
  Compare Equal -> "="
  Compare Unequal -> "<>"
  Compare Less -> "<"
  Compare AtMost -> "<="
  Compare Greater -> ">"
  Compare AtLeast -> ">="
  And -> "and"
  Or -> "or"
  Append -> "||"
  Like -> "like"

-- The operands of an expression, leaving out what is inside its queries.
operands :: Expr -> [Expr]
operands expr = case expr of
  Prefix _ a -> [a]
  Infix _ a b -> [a, b]
  Apply _ arguments -> arguments
  Fold _ _ a -> [a]
  Cases branches fallback -> fallback : concat [[a, b] | (a, b) <- branches]
  Convert _ a -> [a]
  InList a options -> a : options
  InQuery a _ -> [a]
  _ -> []
