-- Results and plans as text.
module Render (renderTable, renderPlan, counted) where

import Data.Char (toLower)
import Data.Functor.Const (Const (..))
import Data.List (dropWhileEnd, intercalate, transpose)
import Plan
import Syntax (spelling)
import Value

counted :: Int -> String
counted 1 = "1 row"
counted n = show n ++ " rows"

renderTable :: [(String, Type)] -> [Row] -> [String]
renderTable header rows = line (map fst header) : rule : map line cells ++ [counted (length rows)]
  where
    cells = map (map display) rows
    widths = map (maximum . map length) (transpose (map fst header : cells))
    rule = intercalate "-+-" [replicate n '-' | n <- widths]
    line = dropWhileEnd (== ' ') . intercalate " | " . zipWith3 pad (map snd header) widths
    pad t n text
      | t `elem` [WholeType, RealType] = gap ++ text
      | otherwise = text ++ gap
      where
        gap = replicate (n - length text) ' '

renderPlan :: (Plan -> Int) -> Plan -> [String]
renderPlan estimate plan =
  (step plan ++ " (about " ++ counted (estimate plan) ++ ")")
    : map ("  " ++) (getConst (overInputs (Const . renderPlan estimate) plan))

step :: Plan -> String
step plan = unwords $ case plan of
  Scan name _ -> ["scan", name]
  IndexScan name _ i low high -> ["search", name, scalar (Field i), "in", end low, "..", end high]
  Series n -> ["count to", show n]
  Filter test _ -> ["filter", scalar test]
  Project scalars _ -> ["project", list scalar scalars]
  LoopJoin kind test _ _ -> [word kind, "loop join on", scalar test]
  KeyJoin kind keys test _ _ -> [word kind, "key join on", list pair keys, "if", scalar test]
  Group keys reductions _ -> ["group", list scalar keys, "for", list reduction reductions]
  Sort keys _ -> ["sort", list (\(i, direction) -> scalar (Field i) ++ " " ++ word direction) keys]
  Distinct _ -> ["distinct"]
  Limit count offset _ -> ["take", show count, "after", show offset]
  Combine operator _ _ -> [word operator]
  where
    end = maybe "any" literal
    pair (a, b) = scalar a ++ " = " ++ scalar b
    reduction (Reduction aggregate once a) =
      word aggregate ++ brackets (["distinct" | once] ++ [scalar a])

scalar :: Scalar -> String
scalar s = case s of
  Constant value -> literal value
  Field i -> '#' : show i
  Unary operator a -> brackets [word operator, scalar a]
  Binary operator a b -> brackets [scalar a, spelling operator, scalar b]
  Call function arguments -> word function ++ list scalar arguments
  If test yes no -> brackets ["if", scalar test, "then", scalar yes, "else", scalar no]
  Cast target a -> brackets [scalar a, "as", typeName target]
  Member a plan -> brackets [scalar a, "in", step plan]
  First plan -> brackets ["first of", step plan]
  NonEmpty plan -> brackets ["any of", step plan]

word :: Show a => a -> String
word = map toLower . show

brackets :: [String] -> String
brackets parts = "(" ++ unwords parts ++ ")"

list :: (a -> String) -> [a] -> String
list f xs = brackets [intercalate ", " (map f xs)]
