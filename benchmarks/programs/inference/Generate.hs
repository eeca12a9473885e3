-- Random programs, grown from the type that they should have, with a rare mistake.
module Generate (program) where

import Control.Monad.Reader
import Control.Monad.State.Strict
import Syntax

data Shape = Whole | Truth | Many Shape | Both Shape Shape deriving (Eq)

-- Reads the variables in scope, and keeps the seed.
type Generate = ReaderT [(Name, Shape)] (State Int)

program :: Int -> Int -> Term
program size seed = foldr (uncurry Let) body library
  where
    body = evalState (runReaderT (definitions size) []) (seed * 7919)

library :: [(Name, Term)]
library =
  [ ("id", Lambda "x" (Var "x")),
    ("compose", lambdas ["f", "g", "x"] (call "f" [call "g" [Var "x"]])),
    ("twice", Lambda "f" (call "compose" [Var "f", Var "f"])),
    ("map", Lambda "f" (call "fold" [call "compose" [Var "cons", Var "f"], Var "nil"]))
  ]
  where
    lambdas = flip (foldr Lambda)

call :: Name -> [Term] -> Term
call = foldl Apply . Var

below :: Int -> Generate Int
below n = do
  modify' $ \seed -> (seed * 48271 + 11) `mod` 2147483647
  gets (`mod` n)

oneOf :: [Generate a] -> Generate a
oneOf choices = below (length choices) >>= (choices !!)

shape :: Int -> Generate Shape
shape 0 = oneOf [pure Whole, pure Truth]
shape n = oneOf [shape 0, Many <$> shape (n - 1), Both <$> shape (n - 1) <*> shape 0]

bind :: (Name -> Term -> Term) -> Shape -> Generate Term -> Generate Term
bind binder s body = do
  name <- asks (('v' :) . show . length)
  binder name <$> local ((name, s) :) body

definitions :: Int -> Generate Term
definitions 0 = shape 1 >>= term 3
definitions n = do
  s <- shape 2
  value <- term 3 s
  bind (`Let` value) s (definitions (n - 1))

term :: Int -> Shape -> Generate Term
term 0 s = do
  luck <- below 1000
  known <- asks (\scope -> [pure (Var name) | (name, t) <- take 8 scope, t == s])
  if luck == 0 then mistake else oneOf (construct 0 s : known)
term n s =
  oneOf
    [ construct (n - 1) s,
      If <$> smaller Truth <*> smaller s <*> smaller s,
      using "id" [smaller s],
      using "twice" [bind Lambda s (smaller s), smaller s],
      shape 1 >>= \t -> using "first" [smaller (Both s t)],
      shape 1 >>= \t ->
        using "fold" [bind Lambda t (bind Lambda s (smaller s)), smaller s, smaller (Many t)]
    ]
  where
    smaller = term (n - 1)

construct :: Int -> Shape -> Generate Term
construct 0 Whole = Number <$> below 100
construct n Whole = using "add" [term n Whole, term n Whole]
construct n Truth = using "less" [term n Whole, term n Whole]
construct 0 (Many _) = pure (Var "nil")
construct n (Many s) = using "map" [bind Lambda Whole (term n s), term n (Many Whole)]
construct n (Both s t) = using "pair" [term n s, term n t]

using :: Name -> [Generate Term] -> Generate Term
using name = fmap (call name) . sequence

mistake :: Generate Term
mistake = oneOf (map pure [Var "lost", call "add" [Var "nil"], Lambda "x" (call "x" [Var "x"])])
