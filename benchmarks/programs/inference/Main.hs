-- Hindley-Milner type inference for generated programs of a small ML, some of them ill-typed.
-- Exercises mtl: a stack of ReaderT, ExceptT, StateT and Writer, used both directly and through
-- MonadState, MonadReader, MonadError and MonadWriter constraints.
--
-- Arguments: the number of programs, and of definitions in each.
module Main (main) where

import Control.Monad (forM_)
import Data.List (foldl')
import qualified Data.Map.Strict as Map
import Generate (program)
import Infer (Effort (..), Failure (..), typeOf)
import Syntax (pretty)
import System.Environment (getArgs)

data Tally = Tally !(Map.Map String Int) !Effort

verdict :: Failure -> String
verdict (Unbound _) = "unbound name"
verdict (Mismatch _ _) = "mismatch"
verdict (Infinite _ _) = "infinite type"

record :: Int -> Tally -> Int -> Tally
record size (Tally counts total) seed = Tally (Map.insertWith (+) key 1 counts) (total <> effort)
  where
    (result, effort) = typeOf (program size seed)
    key = either verdict pretty result

main :: IO ()
main = do
  [count, size] <- map read <$> getArgs
  let Tally counts effort = foldl' (record size) (Tally Map.empty mempty) [1 .. count]
  forM_ (Map.toList counts) $ \(key, n) -> putStrLn (show n ++ " x " ++ key)
  putStrLn ("unifications: " ++ show (unifications effort))
  putStrLn ("quantified variables: " ++ show (quantified effort))
