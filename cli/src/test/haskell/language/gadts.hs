{-# LANGUAGE GADTs #-}
-- Constructors that refine types.
import Data.Kind (Type)

data Expr :: Type -> Type where
  Number :: Int -> Expr Int
  Yes, No :: Expr Bool
  Add :: Expr Int -> Expr Int -> Expr Int
  If :: Expr Bool -> Expr a -> Expr a -> Expr a
  Equal :: (Eq a, Show a) => Expr a -> Expr a -> Expr Bool
  Pair :: Expr a -> Expr b -> Expr (a, b)
  First :: {pair :: Expr (a, b)} -> Expr a

deriving instance Show (Expr a)

eval :: Expr a -> a
eval (Number n) = n
eval Yes = True
eval No = False
eval (Add a b) = eval a + eval b
eval (If c a b) = if eval c then eval a else eval b
eval (Equal a b) = eval a == eval b
eval (Pair a b) = (eval a, eval b)
eval First {pair = p} = fst (eval p)

data Same a b where
  Refl :: Same a a

data Rep a where
  RInt :: Rep Int
  RDouble :: Rep Double
  RList :: Rep a -> Rep [a]

same :: Rep a -> Rep b -> Maybe (Same a b)
same RInt RInt = Just Refl
same RDouble RDouble = Just Refl
same (RList a) (RList b) = case same a b of
  Just Refl -> Just Refl
  Nothing -> Nothing
same _ _ = Nothing

cast :: Rep a -> Rep b -> a -> Maybe b
cast a b x = do { Refl <- same a b; return x }

render :: Rep a -> a -> String
render RInt 0 = "zero"
render RInt n = show (n + 1)
render RDouble d = show (d / 2)
render (RList r) xs = concatMap (render r) xs

data Z
data S n

data Vector n a where
  Nil :: Vector Z a
  (:>) :: !a -> Vector n a -> Vector (S n) a
infixr 5 :>

zipSame :: Vector n a -> Vector n b -> [(a, b)]
zipSame Nil Nil = []
zipSame (x :> xs) (y :> ys) = (x, y) : zipSame xs ys

data Option a where
  None :: Option a
  Some :: a -> Option a
  deriving (Eq, Show, Functor)

equated :: (a ~ Int) => a -> Int
equated = (+ 1)

main :: IO ()
main = do
  let e = If (Equal (Number 2) (Add (Number 1) (Number 1))) (First (Pair Yes No)) No
  print (e, eval e, cast (RList RInt) (RList RInt) [1], cast RInt RDouble 1)
  print (render (RList RInt) [0, 1], render RDouble 3, zipSame (1 :> 2 :> Nil) ('a' :> 'b' :> Nil))
  print (fmap succ (Some 1), None == Some 'a', equated 1)

-- out: (If (Equal (Number 2) (Add (Number 1) (Number 1))) (First {pair = Pair Yes No}) No,True,Just [1],Nothing)
-- out: ("zero2","1.5",[(1,'a'),(2,'b')])
-- out: (Some 2,False,2)
