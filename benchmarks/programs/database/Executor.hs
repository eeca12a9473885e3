-- Runs a plan, giving its rows lazily.
module Executor (execute, evaluator) where

import Data.List (sortBy)
import qualified Data.Map.Strict as Map
import Data.Ord (comparing)
import qualified Data.Set as Set
import Evaluator
import Plan
import Storage
import Syntax (Direction (..), JoinKind (..), SetOperator (..))
import Value

evaluator :: Database -> Scalar -> Row -> Value
evaluator db = compile (execute db)

execute :: Database -> Plan -> [Row]
execute db plan = case plan of
  Scan name _ -> map snd (numberedRows (table name))
  IndexScan name _ i low high -> rowsBetween i low high (table name)
  Series n -> [[Whole i] | i <- [1 .. n]]
  Filter test input -> filter (passes test) (go input)
  Project scalars input -> map (tuple scalars) (go input)
  LoopJoin kind test left right -> joinRows kind (passes test) right (const (go right)) (go left)
  KeyJoin kind keys test left right ->
    let partners = Map.filterWithKey (\key _ -> Null `notElem` key) (classes rightKey (go right))
        (leftKey, rightKey) = (tuple (map fst keys), tuple (map snd keys))
        candidates row = Map.findWithDefault [] (leftKey row) partners
     in joinRows kind (passes test) right candidates (go left)
  Group [] reductions input -> [summarise reductions (go input)]
  Group keys reductions input ->
    let summary = summarise reductions
     in [key ++ summary rows | (key, rows) <- Map.toList (classes (tuple keys) (go input))]
  Sort keys input -> sortBy (foldMap ordering keys) (go input)
  Distinct input -> unique (go input)
  Limit count offset input -> take count (drop offset (go input))
  Combine operator left right -> combine operator (go left) (go right)
  where
    go = execute db
    table name = tables db Map.! name
    passes test = isTrue . evaluator db test
    tuple = traverse (evaluator db)
    summarise = traverse $ \(Reduction aggregate once argument) ->
      reduce aggregate once . map (evaluator db argument)

joinRows :: JoinKind -> (Row -> Bool) -> Plan -> (Row -> [Row]) -> [Row] -> [Row]
joinRows kind passes right candidates = concatMap extend
  where
    padding = replicate (width right) Null
    extend row = case filter passes (map (row ++) (candidates row)) of
      [] | kind == LeftOuter -> [row ++ padding]
      matches -> matches

-- Rows by their keys, each class in its first order.
classes :: (Row -> Row) -> [Row] -> Map.Map Row [Row]
classes key rows = reverse <$> Map.fromListWith (++) [(key row, [row]) | row <- rows]

ordering :: (Int, Direction) -> Row -> Row -> Ordering
ordering (i, Ascending) = comparing (!! i)
ordering (i, Descending) = flip (comparing (!! i))

unique :: [Row] -> [Row]
unique = go Set.empty
  where
    go _ [] = []
    go seen (row : rest)
      | row `Set.member` seen = go seen rest
      | otherwise = row : go (Set.insert row seen) rest

combine :: SetOperator -> [Row] -> [Row] -> [Row]
combine operator left right = case operator of
  UnionAll -> left ++ right
  Union -> unique (left ++ right)
  Intersect -> unique (filter (`Set.member` others) left)
  Except -> unique (filter (`Set.notMember` others) left)
  where
    others = Set.fromList right
