{-# LANGUAGE DeriveTraversable #-}

-- A small imperative language, twice: as a hierarchy of classes, whose instances are its
-- interpreters, and as a syntax tree over any type of variable.
module Language
  ( Arithmetic (..),
    Logic (..),
    Imperative (..),
    Operator (..),
    Tree (..),
    interpret,
    block,
  )
where

import Control.Applicative (Alternative (..))
import Data.Foldable (asum)
import Parser

class Arithmetic r where
  literal :: Int -> r
  add, multiply, remainder :: r -> r -> r

  minus :: r -> r -> r
  minus a b = add a (multiply (literal (-1)) b)

class Arithmetic r => Logic r where
  less :: r -> r -> r
  choose :: r -> r -> r -> r

  equal :: r -> r -> r
  equal a b = choose (minus a b) (literal 0) (literal 1)

class Logic r => Imperative r where
  load :: Int -> r
  store :: Int -> r -> r
  emit :: r -> r
  andThen, while :: r -> r -> r

  steps :: [r] -> r
  steps = foldr andThen (literal 0)

data Operator = Add | Minus | Multiply | Remainder | Less | Equal | While

data Tree v
  = Literal Int
  | Load v
  | Store v (Tree v)
  | Emit (Tree v)
  | Binary Operator (Tree v) (Tree v)
  | Choose (Tree v) (Tree v) (Tree v)
  | Steps [Tree v]
  deriving (Functor, Foldable, Traversable)

interpret :: Imperative r => Tree Int -> r
interpret tree = case tree of
  Literal n -> literal n
  Load slot -> load slot
  Store slot value -> store slot (interpret value)
  Emit value -> emit (interpret value)
  Binary operator a b -> meaning operator (interpret a) (interpret b)
  Choose condition yes no -> choose (interpret condition) (interpret yes) (interpret no)
  Steps trees -> steps (map interpret trees)

meaning :: Imperative r => Operator -> r -> r -> r
meaning operator = case operator of
  Add -> add
  Minus -> minus
  Multiply -> multiply
  Remainder -> remainder
  Less -> less
  Equal -> equal
  While -> while

block :: Parser (Tree String)
block = Steps <$> (symbol "{" *> many statement <* symbol "}")

statement :: Parser (Tree String)
statement =
  asum
    [ keyword "while" *> (Binary While <$> expression <*> block),
      keyword "if" *> (Choose <$> expression <*> block <*> alternative),
      keyword "emit" *> (Emit <$> expression) <* symbol ";",
      Store <$> identifier <* symbol "=" <*> expression <* symbol ";"
    ]
  where
    alternative = keyword "else" *> block <|> pure (Steps [])

expression :: Parser (Tree String)
expression = foldr level atom precedence
  where
    precedence =
      [ [("<", Less), ("==", Equal)],
        [("+", Add), ("-", Minus)],
        [("*", Multiply), ("%", Remainder)]
      ]
    level operators operand = chainLeft operand (asum [Binary o <$ symbol s | (s, o) <- operators])
    atom = Literal <$> natural <|> Load <$> identifier <|> symbol "(" *> expression <* symbol ")"
