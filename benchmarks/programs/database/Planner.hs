-- Improves a plan: folds constants, moves tests towards the tables, and uses indexes and keys.
module Planner (optimise, simplify, estimate) where

import Data.Either (partitionEithers)
import Data.Functor.Const (Const (..))
import Data.Functor.Identity (Identity (..))
import Data.List (partition)
import Data.Maybe (mapMaybe)
import Evaluator (compile)
import Plan
import Storage
import Syntax (Binary (..), Comparison (..), JoinKind (..), Name, Unary (..))
import Value

optimise :: Database -> Plan -> Plan
optimise db = restrict db []

simplify :: Database -> Scalar -> Scalar
simplify db scalar = case runIdentity (overOperands (Identity . simplify db) scalar) of
  Member a plan -> Member a (optimise db plan)
  First plan -> First (optimise db plan)
  NonEmpty plan -> NonEmpty (Limit 1 0 (optimise db plan))
  Unary Not (Unary Not a) -> a
  Unary Not (Binary (Compare c) a b) -> Binary (Compare (opposite c)) a b
  Binary (Compare c) a@(Constant _) b@(Field _) -> Binary (Compare (mirrored c)) b a
  If (Constant test) yes no -> if isTrue test then yes else no
  Field i -> Field i
  other
    | all isConstant (getConst (overOperands (\a -> Const [a]) other)) ->
      Constant (compile (const []) other [])
    | otherwise -> other
  where
    isConstant (Constant _) = True
    isConstant _ = False

opposite :: Comparison -> Comparison
opposite Equal = Unequal
opposite Unequal = Equal
opposite Less = AtLeast
opposite AtMost = Greater
opposite Greater = AtMost
opposite AtLeast = Less

mirrored :: Comparison -> Comparison
mirrored Less = Greater
mirrored AtMost = AtLeast
mirrored Greater = Less
mirrored AtLeast = AtMost
mirrored symmetric = symmetric

-- The best plan for those rows of a plan that pass the tests.
restrict :: Database -> [Scalar] -> Plan -> Plan
restrict db tests plan = case plan of
  Filter test input -> restrict db (conjuncts (simplify db test) ++ tests) input
  Project scalars input ->
    let simple = map (simplify db) scalars
     in project simple (restrict db (map (substitute (simple !!)) tests) input)
  LoopJoin kind on left right -> planJoin db kind (conjuncts (simplify db on)) tests left right
  Group keys reductions input ->
    let (early, late) = partition (\t -> not (null keys) && within 0 (length keys) t) tests
        input' = restrict db (map (substitute (keys !!)) early) input
        tidy (Reduction aggregate once a) = Reduction aggregate once (simplify db a)
     in filtered late (Group (map (simplify db) keys) (map tidy reductions) input')
  Sort keys input -> Sort keys (restrict db tests input)
  Distinct input -> Distinct (restrict db tests input)
  Combine operator a b -> Combine operator (restrict db tests a) (restrict db tests b)
  Scan name n -> filtered tests (access db name n tests)
  _ -> filtered tests (runIdentity (overInputs (Identity . optimise db) plan))

filtered :: [Scalar] -> Plan -> Plan
filtered [] plan = plan
filtered tests plan = Filter (conjunction tests) plan

project :: [Scalar] -> Plan -> Plan
project scalars (Project inner input) = project (map (substitute (inner !!)) scalars) input
project scalars input
  | length scalars == width input && and (zipWith isField [0 ..] scalars) = input
  | otherwise = Project scalars input
  where
    isField i (Field j) = i == j
    isField _ _ = False

within :: Int -> Int -> Scalar -> Bool
within from to = all (\i -> from <= i && i < to) . columnsOf

-- Reads through an index if a test bounds its column. The tests are still made afterwards.
access :: Database -> Name -> Int -> [Scalar] -> Plan
access db name n tests = case [i | (i, _, _) <- bounds, indexed i] of
  [] -> Scan name n
  i : _ -> IndexScan name n i (tightest maximum i AtLeast Greater) (tightest minimum i AtMost Less)
  where
    indexed i = either (const False) (isIndexed i) (findTable name db)
    bounds = mapMaybe bound tests
    bound (Binary (Compare c) (Field i) (Constant value)) | c /= Unequal = Just (i, c, value)
    bound _ = Nothing
    tightest best i weak strong =
      case [value | (j, c, value) <- bounds, i == j, c `elem` [Equal, weak, strong]] of
        [] -> Nothing
        values -> Just (best values)

-- An outer join keeps every left row, so its own tests may not move to the left, nor later ones to
-- the right.
planJoin :: Database -> JoinKind -> [Scalar] -> [Scalar] -> Plan -> Plan -> Plan
planJoin db kind on tests left right = case kind of
  Inner ->
    let (leftTests, others) = partition onLeft (on ++ tests)
     in joined leftTests others
  LeftOuter ->
    let (leftTests, after) = partition onLeft tests
     in filtered after (joined leftTests on)
  where
    split = width left
    onLeft = within 0 split
    onRight = within split maxBound
    shift = substitute (Field . subtract split)
    joined leftTests others = case partitionEithers (map asKey mixed) of
      ([], _) -> LoopJoin kind (conjunction mixed) left' right'
      (keys, rest) -> KeyJoin kind keys (conjunction rest) left' right'
      where
        (rightTests, mixed) = partition onRight others
        left' = restrict db leftTests left
        right' = restrict db (map shift rightTests) right
    asKey (Binary (Compare Equal) a b)
      | onLeft a && onRight b = Left (a, shift b)
      | onLeft b && onRight a = Left (b, shift a)
    asKey test = Right test

-- A guess at the number of rows.
estimate :: Database -> Plan -> Int
estimate db plan = case plan of
  Scan name _ -> size name
  IndexScan name _ _ low high -> size name `div` (if low == high then 20 else 3)
  Series n -> n
  Filter test input -> go input `div` (1 + length (conjuncts test))
  Project _ input -> go input
  LoopJoin _ test left right -> go left * go right `div` (1 + 2 * length (conjuncts test))
  KeyJoin _ _ _ left right -> max (go left) (go right)
  Group [] _ _ -> 1
  Group _ _ input -> 1 + go input `div` 10
  Sort _ input -> go input
  Distinct input -> go input `div` 2
  Limit count _ input -> min count (go input)
  Combine _ left right -> go left + go right
  where
    go = estimate db
    size name = either (const 0) rowCount (findTable name db)
