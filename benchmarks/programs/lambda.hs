-- Symbolic rewriting: sums Church numerals by substitution, with de Bruijn indices.

size :: Int
size = 15 -- board: 6

data Term = Var Int | Lam Term | App Term Term

shift :: Int -> Int -> Term -> Term
shift by cutoff (Var i) = Var (if i >= cutoff then i + by else i)
shift by cutoff (Lam body) = Lam (shift by (cutoff + 1) body)
shift by cutoff (App f x) = App (shift by cutoff f) (shift by cutoff x)

substitute :: Int -> Term -> Term -> Term
substitute depth value (Var i)
  | i == depth = shift depth 0 value
  | i > depth = Var (i - 1)
  | otherwise = Var i
substitute depth value (Lam body) = Lam (substitute (depth + 1) value body)
substitute depth value (App f x) = App (substitute depth value f) (substitute depth value x)

headNormal :: Term -> Term
headNormal (App f x) = case headNormal f of
  Lam body -> headNormal (substitute 0 x body)
  f' -> App f' x
headNormal term = term

normal :: Term -> Term
normal term = case headNormal term of
  Lam body -> Lam (normal body)
  App f x -> App (normal f) (normal x)
  variable -> variable

apply :: Term -> [Term] -> Term
apply = foldl App

church :: Int -> Term
church n = Lam (Lam (iterate (App (Var 1)) (Var 0) !! n))

unchurch :: Term -> Int
unchurch (Lam body) = unchurch body
unchurch (App _ rest) = 1 + unchurch rest
unchurch (Var _) = 0

true, false, isZero, plus, predecessor, fixpoint, triangle :: Term
true = Lam (Lam (Var 1))
false = Lam (Lam (Var 0))
isZero = Lam (apply (Var 0) [Lam false, true])
plus = Lam (Lam (Lam (Lam (apply (Var 3) [Var 1, apply (Var 2) [Var 1, Var 0]]))))
predecessor = Lam (Lam (Lam (apply (Var 2) [step, Lam (Var 1), Lam (Var 0)])))
  where step = Lam (Lam (App (Var 0) (App (Var 1) (Var 3))))
fixpoint = Lam (App half half)
  where half = Lam (App (Var 1) (App (Var 0) (Var 0)))
triangle = App fixpoint (Lam (Lam (apply isZero [Var 0, church 0, recurse])))
  where recurse = apply plus [Var 0, App (Var 1) (App predecessor (Var 0))]

main :: IO ()
main = print [unchurch (normal (App triangle (church n))) | n <- [1 .. size]]
