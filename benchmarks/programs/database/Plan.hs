-- Relational algebra, in which a column is known by its position.
module Plan
  ( Plan (..),
    Scalar (..),
    Function (..),
    Reduction (..),
    overInputs,
    overOperands,
    substitute,
    columnsOf,
    conjuncts,
    conjunction,
    width,
  )
where

import Data.Functor.Const (Const (..))
import Data.Functor.Identity (Identity (..))
import Syntax (Aggregate, Binary (And), Direction, JoinKind, Name, SetOperator, Unary)
import Value

data Plan
  = Scan Name Int
  | IndexScan Name Int Int (Maybe Value) (Maybe Value)
  | Series Int
  | Filter Scalar Plan
  | Project [Scalar] Plan
  | LoopJoin JoinKind Scalar Plan Plan
  | KeyJoin JoinKind [(Scalar, Scalar)] Scalar Plan Plan
  | Group [Scalar] [Reduction] Plan
  | Sort [(Int, Direction)] Plan
  | Distinct Plan
  | Limit Int Int Plan
  | Combine SetOperator Plan Plan

data Scalar
  = Constant Value
  | Field Int
  | Unary Unary Scalar
  | Binary Binary Scalar Scalar
  | Call Function [Scalar]
  | If Scalar Scalar Scalar
  | Cast Type Scalar
  | Member Scalar Plan
  | First Plan
  | NonEmpty Plan

data Function = Abs | Round | Length | Upper | Lower | Substr | Hash | Coalesce
  deriving (Show)

-- An aggregate, whether it takes each value only once, and its argument.
data Reduction = Reduction Aggregate Bool Scalar

overInputs :: Applicative f => (Plan -> f Plan) -> Plan -> f Plan
overInputs f plan = case plan of
  Filter test input -> Filter test <$> f input
  Project scalars input -> Project scalars <$> f input
  LoopJoin kind test left right -> LoopJoin kind test <$> f left <*> f right
  KeyJoin kind keys test left right -> KeyJoin kind keys test <$> f left <*> f right
  Group keys reductions input -> Group keys reductions <$> f input
  Sort keys input -> Sort keys <$> f input
  Distinct input -> Distinct <$> f input
  Limit count offset input -> Limit count offset <$> f input
  Combine operator left right -> Combine operator <$> f left <*> f right
  _ -> pure plan

overOperands :: Applicative f => (Scalar -> f Scalar) -> Scalar -> f Scalar
overOperands f scalar = case scalar of
  Unary operator a -> Unary operator <$> f a
  Binary operator a b -> Binary operator <$> f a <*> f b
  Call function arguments -> Call function <$> traverse f arguments
  If test yes no -> If <$> f test <*> f yes <*> f no
  Cast target a -> Cast target <$> f a
  Member a plan -> (`Member` plan) <$> f a
  _ -> pure scalar

substitute :: (Int -> Scalar) -> Scalar -> Scalar
substitute f (Field i) = f i
substitute f scalar = runIdentity (overOperands (Identity . substitute f) scalar)

columnsOf :: Scalar -> [Int]
columnsOf (Field i) = [i]
columnsOf scalar = getConst (overOperands (Const . columnsOf) scalar)

conjuncts :: Scalar -> [Scalar]
conjuncts (Binary And a b) = conjuncts a ++ conjuncts b
conjuncts (Constant (Boolean True)) = []
conjuncts scalar = [scalar]

conjunction :: [Scalar] -> Scalar
conjunction [] = Constant (Boolean True)
conjunction scalars = foldr1 (Binary And) scalars

width :: Plan -> Int
width plan = case plan of
  Scan _ n -> n
  IndexScan _ n _ _ _ -> n
  Series _ -> 1
  Filter _ input -> width input
  Project scalars _ -> length scalars
  LoopJoin _ _ left right -> width left + width right
  KeyJoin _ _ _ left right -> width left + width right
  Group keys reductions _ -> length keys + length reductions
  Sort _ input -> width input
  Distinct input -> width input
  Limit _ _ input -> width input
  Combine _ left _ -> width left
