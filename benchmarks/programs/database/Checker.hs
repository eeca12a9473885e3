-- Resolves names and checks types, which turns a query into a plan that is right but slow.
module Checker (Attribute (..), Scope, rowScope, heading, checkQuery, checkAs, checkTest, fit) where

import Control.Monad (foldM, unless, when, zipWithM)
import Data.List (elemIndex, nub)
import qualified Data.Map.Strict as Map
import Data.Maybe (fromMaybe, isJust, maybeToList)
import Plan
import Storage
import Syntax
import Value

type Check = Either String

type Typed = (Scalar, Type)

data Attribute = Attribute {owner :: Name, label :: Name, kind :: Type}

-- After grouping, an expression sees only the keys and the aggregates.
data Scope = Scope {database :: Database, visible :: Visible}

data Visible = Attributes [Attribute] | Grouped [(Expr, Typed)]

rowScope :: Database -> [Attribute] -> Scope
rowScope db = Scope db . Attributes

heading :: Name -> Table -> [Attribute]
heading alias table = [Attribute alias (columnName c) (columnType c) | c <- columns table]

checkQuery :: Database -> Query -> Check (Plan, [Attribute])
checkQuery db query = do
  (plan, attributes) <- checkBody db (body query)
  keys <- mapM (sortKey attributes) (orderBy query)
  let sorted = if null keys then plan else Sort keys plan
  return (maybe id (uncurry Limit) (window query) sorted, attributes)

sortKey :: [Attribute] -> (Expr, Direction) -> Check (Int, Direction)
sortKey attributes (key, direction) = case key of
  Literal (Whole n) | n >= 1 && n <= length attributes -> Right (n - 1, direction)
  Reference Nothing name | Just i <- elemIndex name (map label attributes) -> Right (i, direction)
  _ -> Left "a result is ordered by the names or the numbers of its columns"

checkBody :: Database -> Body -> Check (Plan, [Attribute])
checkBody db (Simple select) = checkSelect db select
checkBody db (Compound operator a b) = do
  (left, these) <- checkBody db a
  (right, those) <- checkBody db b
  fitted <- fit (map kind these) (right, those)
  return (Combine operator left fitted, these)

-- Converts the columns of a result to the given types.
fit :: [Type] -> (Plan, [Attribute]) -> Check Plan
fit types (plan, attributes) = do
  when (length types /= length attributes) $
    Left ("expected " ++ show (length types) ++ " columns, but found " ++ show (length attributes))
  scalars <- zipWithM coerce types [(Field i, kind a) | (i, a) <- zip [0 ..] attributes]
  return (Project scalars plan)

checkSelect :: Database -> Select -> Check (Plan, [Attribute])
checkSelect db select = do
  (input, attributes) <- checkSource db (source select)
  let scope = rowScope db attributes
      outputs = concatMap (expand attributes) (items select)
      folds = nub (concatMap aggregatesIn (map fst outputs ++ maybeToList (having select)))
  filtered <- (`Filter` input) <$> checkTest scope (condition select)
  (grouped, scope') <-
    if null folds && null (groupBy select) && null (having select)
      then return (filtered, scope)
      else checkGroup scope (groupBy select) folds filtered
  test <- checkTest scope' (having select)
  typed <- mapM (check scope' . fst) outputs
  let projected = Project (map fst typed) (Filter test grouped)
  return
    ( if distinct select then Distinct projected else projected,
      zipWith (Attribute "") (map snd outputs) (map snd typed)
    )

expand :: [Attribute] -> Item -> [(Expr, Name)]
expand attributes Everything = [(Reference (Just (owner a)) (label a), label a) | a <- attributes]
expand _ (Item expr alias) = [(expr, fromMaybe (usual expr) alias)]
  where
    usual (Reference _ name) = name
    usual (Apply name _) = name
    usual (Fold aggregate _ _) = show aggregate
    usual _ = "?"

aggregatesIn :: Expr -> [(Aggregate, Bool, Expr)]
aggregatesIn (Fold aggregate once argument) = [(aggregate, once, argument)]
aggregatesIn expr = concatMap aggregatesIn (operands expr)

checkGroup :: Scope -> [Expr] -> [(Aggregate, Bool, Expr)] -> Plan -> Check (Plan, Scope)
checkGroup scope keys folds input = do
  (scalars, keyTypes) <- unzip <$> mapM (check scope) keys
  (reductions, foldTypes) <- unzip <$> mapM reduction folds
  let exprs = keys ++ [Fold aggregate once argument | (aggregate, once, argument) <- folds]
      fields = zip (map Field [0 ..]) (keyTypes ++ foldTypes)
  return (Group scalars reductions input, scope {visible = Grouped (zip exprs fields)})
  where
    reduction (aggregate, once, argument) = do
      typed@(scalar, t) <- check scope argument
      case aggregate of
        Count -> return (Reduction Count once scalar, WholeType)
        Sum -> (Reduction Sum once scalar, t) <$ numeric t
        Avg -> (\real -> (Reduction Avg once real, RealType)) <$> coerce RealType typed
        _ -> return (Reduction aggregate once scalar, t)

checkSource :: Database -> Source -> Check (Plan, [Attribute])
checkSource db from = case from of
  Counting n alias -> return (Series n, [Attribute alias "n" WholeType])
  Derived query alias -> fmap (map (\a -> a {owner = alias})) <$> checkQuery db query
  Named name alias
    | Just query <- Map.lookup name (views db) -> checkSource db (Derived query alias)
    | otherwise -> do
      table <- findTable name db
      return (Scan name (length (columns table)), heading alias table)
  Joined joinKind a b on -> do
    (left, these) <- checkSource db a
    (right, those) <- checkSource db b
    test <- checkTest (rowScope db (these ++ those)) on
    return (LoopJoin joinKind test left right, these ++ those)

checkTest :: Scope -> Maybe Expr -> Check Scalar
checkTest scope = maybe (return (conjunction [])) (checkAs scope BooleanType)

checkAs :: Scope -> Type -> Expr -> Check Scalar
checkAs scope wanted expr = check scope expr >>= coerce wanted

coerce :: Type -> Typed -> Check Scalar
coerce wanted (scalar, actual)
  | actual == wanted || actual == NullType = Right scalar
  | (actual, wanted) == (WholeType, RealType) = Right (Cast RealType scalar)
  | otherwise = Left ("expected " ++ typeName wanted ++ ", but found " ++ typeName actual)

numeric :: Type -> Check ()
numeric t =
  unless (t `elem` [WholeType, RealType, NullType]) $
    Left ("expected a number, but found " ++ typeName t)

-- The one type to which all can be converted.
common :: [Typed] -> Check Type
common = foldM widen NullType . map snd
  where
    widen NullType t = Right t
    widen WholeType RealType = Right RealType
    widen t u = t <$ coerce t (Constant Null, u)

check :: Scope -> Expr -> Check Typed
check scope expr
  | Grouped known <- visible scope, Just typed <- lookup expr known = Right typed
  | otherwise = case expr of
    Literal value -> Right (Constant value, typeOf value)
    Reference table name -> resolve (visible scope) table name
    Prefix operator a -> go a >>= checkUnary operator
    Infix operator a b -> do
      left <- go a
      right <- go b
      checkBinary operator left right
    Apply name arguments -> mapM go arguments >>= checkCall name
    Fold aggregate _ _ -> Left (show aggregate ++ " is not allowed here")
    Cases branches fallback -> do
      tests <- mapM (checkAs scope BooleanType . fst) branches
      results <- mapM (go . snd) branches
      final <- go fallback
      t <- common (final : results)
      arms <- zipWith If tests <$> mapM (coerce t) results
      end <- coerce t final
      return (foldr ($) end arms, t)
    Convert target a -> (\(scalar, _) -> (Cast target scalar, target)) <$> go a
    InList a options -> go (foldr1 (Infix Or) (map (Infix (Compare Equal) a) options))
    InQuery a query -> do
      (plan, t) <- singleColumn query
      scalar <- checkAs scope t a
      return (Member scalar plan, BooleanType)
    Subquery query -> do
      (plan, t) <- singleColumn query
      return (First plan, t)
    Exists query -> do
      (plan, _) <- checkQuery (database scope) query
      return (NonEmpty plan, BooleanType)
  where
    go = check scope
    singleColumn query = do
      (plan, attributes) <- checkQuery (database scope) query
      case attributes of
        [only] -> Right (plan, kind only)
        _ -> Left "a query in an expression must have one column"

resolve :: Visible -> Maybe Name -> Name -> Check Typed
resolve (Grouped _) _ name = Left (name ++ " is neither grouped nor aggregated")
resolve (Attributes attributes) table name = case filter (matches . snd) (zip [0 ..] attributes) of
  [(i, attribute)] -> Right (Field i, kind attribute)
  [] -> Left ("there is no column " ++ written)
  _ -> Left (written ++ " is ambiguous")
  where
    matches attribute = label attribute == name && all (== owner attribute) table
    written = concat table ++ ['.' | isJust table] ++ name

checkUnary :: Unary -> Typed -> Check Typed
checkUnary operator typed@(scalar, t) = case operator of
  Not -> (\test -> (Unary Not test, BooleanType)) <$> coerce BooleanType typed
  Negate -> (Unary Negate scalar, t) <$ numeric t
  IsNull -> Right (Unary IsNull scalar, BooleanType)

checkBinary :: Binary -> Typed -> Typed -> Check Typed
checkBinary operator left right = case operator of
  Arithmetic Modulo -> at WholeType WholeType
  Arithmetic _ -> do
    t <- common [left, right]
    numeric t
    at t t
  Compare _ -> common [left, right] >>= (`at` BooleanType)
  And -> at BooleanType BooleanType
  Or -> at BooleanType BooleanType
  Like -> at TextType BooleanType
  Append -> Right (Binary Append (fst left) (fst right), TextType)
  where
    at operand result = do
      scalar <- Binary operator <$> coerce operand left <*> coerce operand right
      return (scalar, result)

checkCall :: Name -> [Typed] -> Check Typed
checkCall name arguments = case name of
  "abs" -> common arguments >>= \t -> numeric t >> signature Abs [t] t
  "coalesce" -> common arguments >>= \t -> signature Coalesce (t <$ arguments) t
  "round" -> signature Round [RealType] WholeType
  "length" -> signature Length [TextType] WholeType
  "upper" -> signature Upper [TextType] TextType
  "lower" -> signature Lower [TextType] TextType
  "substr" -> signature Substr [TextType, WholeType, WholeType] TextType
  "hash" -> signature Hash [WholeType, WholeType] WholeType
  _ -> Left ("there is no function " ++ name)
  where
    signature function parameters result = do
      when (length parameters /= length arguments) $
        Left (name ++ " has the wrong number of arguments")
      scalars <- zipWithM coerce parameters arguments
      return (Call function scalars, result)
