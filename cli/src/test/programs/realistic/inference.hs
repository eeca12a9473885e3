-- Hindley-Milner type inference for a small functional language.
module Main where

import Data.List (find, isPrefixOf, nub, union, (\\))
import Data.Maybe (fromMaybe)

infixl 9 :@
infixr 5 :->

type Name = String

data Expr
  = Var Name
  | Num Int
  | Expr :@ Expr
  | Lam Name Expr
  | Let Name Expr Expr

data Type = TVar Int | TInt | TBool | TList Type | Type :-> Type

data Scheme = Forall [Int] Type

type Subst = [(Int, Type)]
type Env = [(Name, Scheme)]

-- Substitutions

apply :: Subst -> Type -> Type
apply s t@(TVar v) = maybe t (apply s) (lookup v s)
apply s (TList t) = TList (apply s t)
apply s (a :-> b) = apply s a :-> apply s b
apply _ t = t

freeVars :: Type -> [Int]
freeVars (TVar v) = [v]
freeVars (TList t) = freeVars t
freeVars (a :-> b) = freeVars a `union` freeVars b
freeVars _ = []

unify :: Type -> Type -> Subst -> Either String Subst
unify x y s = case (apply s x, apply s y) of
  (TInt, TInt) -> Right s
  (TBool, TBool) -> Right s
  (TVar v, TVar w) | v == w -> Right s
  (TVar v, t) -> bind v t
  (t, TVar v) -> bind v t
  (TList a, TList b) -> unify a b s
  (a :-> b, c :-> d) -> unify a c s >>= unify b d
  (a, b) -> Left ("cannot match " ++ pretty a ++ " with " ++ pretty b)
  where
    bind v t
      | v `elem` freeVars t = Left "infinite type"
      | otherwise = Right ((v, t) : s)

-- Inference threads a substitution and a supply of fresh variables.

instantiate :: Scheme -> Int -> (Type, Int)
instantiate (Forall vs t) next = (rename t, next + length vs)
  where
    fresh = zip vs [next ..]
    rename (TVar v) = TVar (fromMaybe v (lookup v fresh))
    rename (TList a) = TList (rename a)
    rename (a :-> b) = rename a :-> rename b
    rename other = other

generalise :: Env -> Subst -> Type -> Scheme
generalise env s t = Forall (freeVars solved \\ fixed) solved
  where
    solved = apply s t
    fixed = nub [w | (_, Forall vs u) <- env, v <- freeVars u \\ vs, w <- freeVars (apply s (TVar v))]

infer :: Env -> Expr -> (Subst, Int) -> Either String (Type, (Subst, Int))
infer _ (Num _) state = Right (TInt, state)
infer env (Var x) (s, n) = case snd <$> find (\(y, _) -> x `isPrefixOf` y && y `isPrefixOf` x) env of
  Nothing -> Left ("unbound variable " ++ x)
  Just scheme -> let (t, n') = instantiate scheme n in Right (t, (s, n'))
infer env (Lam x body) (s, n) =
  infer ((x, Forall [] (TVar n)) : env) body (s, n + 1) >>= \(t, state) ->
  Right (TVar n :-> t, state)
infer env (f :@ x) state =
  infer env f state >>= \(tf, state') ->
  infer env x state' >>= \(tx, (s, n)) ->
  unify tf (tx :-> TVar n) s >>= \s' ->
  Right (TVar n, (s', n + 1))
infer env (Let x e body) state =
  infer env e state >>= \(t, state'@(s, _)) ->
  infer ((x, generalise env s t) : env) body state'

typeOf :: Expr -> Either String Type
typeOf e = (\(t, (s, _)) -> apply s t) <$> infer builtIn e ([], 2)

builtIn :: Env
builtIn =
  [ ("plus", Forall [] (TInt :-> TInt :-> TInt))
  , ("isZero", Forall [] (TInt :-> TBool))
  , ("nil", Forall [0] (TList a))
  , ("cons", Forall [0] (a :-> TList a :-> TList a))
  , ("fold", Forall [0, 1] ((a :-> b :-> b) :-> b :-> TList a :-> b))
  ]
  where (a, b) = (TVar 0, TVar 1)

pretty :: Type -> String
pretty whole = go False whole ""
  where
    names = zip (freeVars whole) ['a' ..]
    go _ (TVar v) = showChar (fromMaybe '?' (lookup v names))
    go _ TInt = showString "Int"
    go _ TBool = showString "Bool"
    go _ (TList t) = showChar '[' . go False t . showChar ']'
    go nested (a :-> b) = showParen nested $ go True a . showString " -> " . go False b

examples :: [(String, Expr)]
examples =
  [ ("compose", lams "f g x" (Var "f" :@ (Var "g" :@ Var "x")))
  , ("map", Lam "f" (Var "fold" :@ Lam "x" (Var "cons" :@ (Var "f" :@ Var "x")) :@ Var "nil"))
  , ("sum", Var "fold" :@ Var "plus" :@ Num 0)
  , ("poly", Let "id" (Lam "x" (Var "x")) (Var "id" :@ Var "isZero" :@ (Var "id" :@ Num 1)))
  , ("omega", Lam "x" (Var "x" :@ Var "x"))
  , ("clash", Var "plus" :@ (Var "isZero" :@ Num 0))
  , ("typo", Var "pluss")
  ]
  where lams names body = foldr Lam body (words names)

main :: IO ()
main = mapM_ (putStrLn . report) examples
  where report (name, e) = name ++ either (": " ++) ((" :: " ++) . pretty) (typeOf e)

-- out: compose :: (a -> b) -> (c -> a) -> c -> b
-- out: map :: (a -> b) -> [a] -> [b]
-- out: sum :: [Int] -> Int
-- out: poly :: Bool
-- out: omega: infinite type
-- out: clash: cannot match Int with Bool
-- out: typo: unbound variable pluss
