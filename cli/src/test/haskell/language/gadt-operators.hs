{-# LANGUAGE GADTs, StandaloneDeriving #-}
-- Only an operator with a declared fixity is shown between its fields.
infixl 6 :+

data Term a where
  Number :: Int -> Term Int
  (:+) :: Term Int -> Term Int -> Term Int
  (:=) :: Term Int -> Term Int -> Term Bool

deriving instance Show (Term a)

main :: IO ()
main = print ((Number 1 :+ Number 2 :+ Number 3) := Number 6)

-- out: (:=) ((Number 1 :+ Number 2) :+ Number 3) (Number 6)
