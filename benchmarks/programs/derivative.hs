-- Symbolic rewriting: differentiates expressions again and again, simplifying after each step.

size :: Int
size = 7 -- board: 3

data Expr
  = Const Int
  | X
  | Add Expr Expr
  | Mul Expr Expr
  | Pow Expr Int
  | Sin Expr
  | Cos Expr

derive :: Expr -> Expr
derive (Const _) = Const 0
derive X = Const 1
derive (Add a b) = Add (derive a) (derive b)
derive (Mul a b) = Add (Mul (derive a) b) (Mul a (derive b))
derive (Pow a n) = Mul (Mul (Const n) (Pow a (n - 1))) (derive a)
derive (Sin a) = Mul (Cos a) (derive a)
derive (Cos a) = Mul (Mul (Const (-1)) (Sin a)) (derive a)

bottomUp :: (Expr -> Expr) -> Expr -> Expr
bottomUp rule = go
  where
    go (Add a b) = rule (Add (go a) (go b))
    go (Mul a b) = rule (Mul (go a) (go b))
    go (Pow a n) = rule (Pow (go a) n)
    go (Sin a) = rule (Sin (go a))
    go (Cos a) = rule (Cos (go a))
    go e = e

-- Constants are kept modulo a prime, so that they stay small.
simplify :: Expr -> Expr
simplify (Add (Const 0) e) = e
simplify (Add e (Const 0)) = e
simplify (Add (Const m) (Const n)) = Const ((m + n) `mod` 10007)
simplify (Mul (Const 0) _) = Const 0
simplify (Mul _ (Const 0)) = Const 0
simplify (Mul (Const 1) e) = e
simplify (Mul (Const m) (Const n)) = Const (m * n `mod` 10007)
simplify (Mul e (Const n)) = simplify (Mul (Const n) e)
simplify (Mul (Const m) (Mul (Const n) e)) = Mul (Const (m * n `mod` 10007)) e
simplify (Pow _ 0) = Const 1
simplify (Pow e 1) = e
simplify e = e

nodes :: Expr -> Int
nodes (Add a b) = 1 + nodes a + nodes b
nodes (Mul a b) = 1 + nodes a + nodes b
nodes (Pow a _) = 1 + nodes a
nodes (Sin a) = 1 + nodes a
nodes (Cos a) = 1 + nodes a
nodes _ = 1

example :: Int -> Expr
example k = Mul (Pow (Add X (Const k)) k) (Sin (Mul X (Cos (Pow X 2))))

main :: IO ()
main = print [nodes (iterate (bottomUp simplify . derive) (example k) !! size) | k <- [1 .. 8]]
