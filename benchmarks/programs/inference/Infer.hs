{-# LANGUAGE FlexibleContexts #-}

-- Inference by unification. Each unknown has the depth of the let that made it, and a let
-- generalises the unknowns that are deeper than itself.
module Infer (Effort (..), Failure (..), typeOf) where

import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.State.Strict
import Control.Monad.Writer.Strict
import qualified Data.IntMap.Strict as IntMap
import Data.List (nub)
import qualified Data.Map.Strict as Map
import Data.Maybe (fromMaybe)
import Syntax

data Scope = Scope {names :: Map.Map Name Scheme, depth :: !Int}

data Store = Store {supply :: !Int, solved :: !(IntMap.IntMap Type), depths :: !(IntMap.IntMap Int)}

data Failure = Unbound Name | Mismatch Type Type | Infinite Int Type

data Effort = Effort {unifications :: !Int, quantified :: !Int}

instance Semigroup Effort where
  Effort a b <> Effort c d = Effort (a + c) (b + d)

instance Monoid Effort where
  mempty = Effort 0 0

type Infer = ReaderT Scope (ExceptT Failure (StateT Store (Writer Effort)))

typeOf :: Term -> (Either Failure Type, Effort)
typeOf term = runWriter (evalStateT (runExceptT (runReaderT job (Scope builtIn 0))) store)
  where
    job = infer term >>= resolve
    store = Store 0 IntMap.empty IntMap.empty

builtIn :: Map.Map Name Scheme
builtIn =
  Map.fromList
    [ (name, Forall (nub (unknowns t)) t)
      | (name, t) <-
          [ ("add", int --> int --> int),
            ("less", int --> int --> bool),
            ("nil", list a),
            ("cons", a --> list a --> list a),
            ("fold", (a --> b --> b) --> b --> list a --> b),
            ("pair", a --> b --> pair a b),
            ("first", pair a b --> a),
            ("second", pair a b --> b)
          ]
    ]
  where
    a = Unknown (-1)
    b = Unknown (-2)

unknowns :: Type -> [Int]
unknowns (Unknown n) = [n]
unknowns (Con _ arguments) = concatMap unknowns arguments

fresh :: (MonadState Store m, MonadReader Scope m) => m Type
fresh = do
  here <- asks depth
  n <- gets supply
  modify' $ \s -> s {supply = n + 1, depths = IntMap.insert n here (depths s)}
  return (Unknown n)

-- Follows solved unknowns, at the root alone.
shallow :: MonadState Store m => Type -> m Type
shallow t@(Unknown n) = gets (IntMap.lookup n . solved) >>= maybe (return t) shallow
shallow t = return t

resolve :: MonadState Store m => Type -> m Type
resolve t = do
  root <- shallow t
  case root of
    Con name arguments -> Con name <$> mapM resolve arguments
    _ -> return root

unify :: (MonadState Store m, MonadError Failure m, MonadWriter Effort m) => Type -> Type -> m ()
unify left right = do
  tell (Effort 1 0)
  a <- shallow left
  b <- shallow right
  case (a, b) of
    (Unknown m, Unknown n) | m == n -> return ()
    (Unknown m, _) -> solve m b
    (_, Unknown n) -> solve n a
    (Con f xs, Con g ys)
      | f == g -> zipWithM_ unify xs ys
      | otherwise -> throwError (Mismatch a b)

solve :: (MonadState Store m, MonadError Failure m) => Int -> Type -> m ()
solve n t = do
  inside <- unknowns <$> resolve t
  when (n `elem` inside) $ throwError (Infinite n t)
  limit <- gets ((IntMap.! n) . depths)
  forM_ inside $ \m -> modify' $ \s -> s {depths = IntMap.adjust (min limit) m (depths s)}
  modify' $ \s -> s {solved = IntMap.insert n t (solved s)}

instantiate :: Scheme -> Infer Type
instantiate (Forall bound body) = do
  renaming <- forM bound $ \n -> (,) n <$> fresh
  let rename t@(Unknown n) = fromMaybe t (lookup n renaming)
      rename (Con name arguments) = Con name (map rename arguments)
  return (rename body)

generalise :: Type -> Infer Scheme
generalise t = do
  body <- resolve t
  here <- asks depth
  bound <- filterM (\n -> gets ((> here) . (IntMap.! n) . depths)) (nub (unknowns body))
  tell (Effort 0 (length bound))
  return (Forall bound body)

binding :: MonadReader Scope m => Name -> Scheme -> m a -> m a
binding name scheme = local $ \scope -> scope {names = Map.insert name scheme (names scope)}

infer :: Term -> Infer Type
infer (Number _) = return int
infer (Var name) = asks (Map.lookup name . names) >>= maybe (throwError (Unbound name)) instantiate
infer (Lambda name body) = do
  parameter <- fresh
  (parameter -->) <$> binding name (Forall [] parameter) (infer body)
infer (Apply function argument) = do
  f <- infer function
  x <- infer argument
  result <- fresh
  unify f (x --> result) `catchError` explain
  return result
infer (If condition yes no) = do
  infer condition >>= unify bool
  t <- infer yes
  infer no >>= unify t
  return t
infer (Let name value body) = do
  t <- local (\scope -> scope {depth = depth scope + 1}) (infer value)
  scheme <- generalise t
  binding name scheme (infer body)

-- Puts all that is known into the types of a failure.
explain :: Failure -> Infer a
explain (Mismatch a b) = (Mismatch <$> resolve a <*> resolve b) >>= throwError
explain failure = throwError failure
