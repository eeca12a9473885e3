-- Carries out statements. One that fails changes nothing.
module Connection (runScript) where

import Checker
import Control.Monad (foldM, forM, when, zipWithM)
import Data.List (foldl', mapAccumL, nub)
import qualified Data.Map.Strict as Map
import Data.Maybe (fromMaybe)
import Executor
import Lexer (tokenise)
import Parser (parseScript)
import Plan (Scalar (Field))
import Planner
import Render
import Storage
import Syntax
import Value

-- The database, and its state at the start of each open transaction.
data Connection = Connection {current :: !Database, saved :: [Database]}

runScript :: String -> [String]
runScript = concat . snd . mapAccumL next (Connection emptyDatabase []) . parseScript . tokenise
  where
    next connection (line, parsed) = case parsed >>= perform connection of
      Left problem -> (connection, ["line " ++ show line ++ ": " ++ problem])
      Right done -> done

perform :: Connection -> Statement -> Either String (Connection, [String])
perform connection statement = case statement of
  Begin -> Right (connection {saved = db : saved connection}, [])
  Commit -> finish (const db)
  Rollback -> finish id
  Ask query -> do
    (plan, attributes) <- checkQuery db query
    say (renderTable [(label a, kind a) | a <- attributes] (execute db (optimise db plan)))
  Explain query -> checkQuery db query >>= say . renderPlan (estimate db) . optimise db . fst
  CreateTable name definitions -> do
    unused name
    when (length (nub (map columnName definitions)) < length definitions) $
      Left (name ++ " has two columns of one name")
    become db {tables = Map.insert name (newTable definitions) (tables db)} []
  CreateView name query -> do
    unused name
    _ <- checkQuery db query
    become db {views = Map.insert name query (views db)} []
  DropTable name -> findTable name db >> become db {tables = Map.delete name (tables db)} []
  CreateIndex name column -> alter name "indexed" $ \table -> do
    i <- position column table
    return (addIndex i table, rowCount table)
  InsertValues name tuples -> alter name "inserted" $ \table ->
    mapM (valuesRow db table) tuples >>= insertAll table
  InsertQuery name query -> alter name "inserted" $ \table -> do
    plan <- checkQuery db query >>= fit (map columnType (columns table))
    insertAll table (execute db (optimise db plan))
  Update name assignments test -> alter name "updated" $ \table -> do
    change <- assign db name table assignments
    chosen <- matching db name table test
    insertAll (foldl' deleteRow table chosen) (map (change . snd) chosen)
  Delete name test -> alter name "deleted" $ \table -> do
    chosen <- matching db name table test
    return (foldl' deleteRow table chosen, length chosen)
  where
    db = current connection
    become db' output = Right (connection {current = db'}, output)
    say output = become db (output ++ [""])
    finish choose = case saved connection of
      [] -> Left "there is no transaction"
      old : older -> Right (Connection (choose old) older, [])
    unused name =
      when (Map.member name (tables db) || Map.member name (views db)) $
        Left (name ++ " exists already")
    alter name verb change = do
      (table, count) <- findTable name db >>= change
      become db {tables = Map.insert name table (tables db)} [unwords [name, verb, counted count]]

insertAll :: Table -> [Row] -> Either String (Table, Int)
insertAll table rows = do
  table' <- foldM insertRow table rows
  return (table', length rows)

valuesRow :: Database -> Table -> [Expr] -> Either String Row
valuesRow db table exprs = do
  when (length exprs /= length (columns table)) $ Left "a row has the wrong number of values"
  scalars <- zipWithM (checkAs (rowScope db []) . columnType) (columns table) exprs
  return [evaluator db scalar [] | scalar <- scalars]

assign :: Database -> Name -> Table -> [(Name, Expr)] -> Either String (Row -> Row)
assign db name table assignments = do
  changes <- forM assignments $ \(column, expr) -> do
    i <- position column table
    scalar <- checkAs (rowScope db (heading name table)) (columnType (columns table !! i)) expr
    return (i, simplify db scalar)
  let scalars = [fromMaybe (Field i) (lookup i changes) | i <- [0 .. length (columns table) - 1]]
  return (traverse (evaluator db) scalars)

matching :: Database -> Name -> Table -> Maybe Expr -> Either String [(RowId, Row)]
matching db name table test = do
  scalar <- simplify db <$> checkTest (rowScope db (heading name table)) test
  return (filter (isTrue . evaluator db scalar . snd) (numberedRows table))
