-- | Trees in which a node has any number of children.
module Data.Tree
  ( Tree (..), Forest, unfoldTree, unfoldForest, unfoldTreeM, unfoldForestM
  , unfoldTreeM_BF, unfoldForestM_BF, foldTree, flatten, levels, drawTree, drawForest
  ) where

import Control.Applicative (liftA2)
import Control.DeepSeq (NFData (..))
import Control.Monad.Fix (MonadFix (..), fix)
import Data.Foldable (Foldable (..))

data Tree a = Node {rootLabel :: a, subForest :: [Tree a]}
  deriving (Eq, Show, Read, Functor)

type Forest a = [Tree a]

instance Applicative Tree where
  pure x = Node x []
  Node f fs <*> t@(Node x xs) = Node (f x) (map (fmap f) xs ++ map (<*> t) fs)

instance Monad Tree where
  Node x xs >>= f | Node y ys <- f x = Node y (ys ++ map (>>= f) xs)

-- | Each node is the fixed point of the function that gives the node at its place.
instance MonadFix Tree where
  mfix f | Node x children <- fix (f . rootLabel) =
    Node x [mfix ((!! i) . subForest . f) | (i, _) <- zip [0 ..] children]

instance Foldable Tree where
  foldMap f (Node x children) = f x <> foldMap (foldMap f) children
  foldr f z (Node x children) = f x (foldr (flip (foldr f)) z children)
  foldl' f !z (Node x children) = foldl' (foldl' f) (f z x) children
  null _ = False

instance Traversable Tree where
  traverse f (Node x children) = liftA2 Node (f x) (traverse (traverse f) children)

instance NFData a => NFData (Tree a) where
  rnf (Node x children) = rnf x `seq` rnf children

-- Unfolding

unfoldTree :: (b -> (a, [b])) -> b -> Tree a
unfoldTree f seed = Node x (unfoldForest f seeds)
  where (x, seeds) = f seed

unfoldForest :: (b -> (a, [b])) -> [b] -> [Tree a]
unfoldForest f seeds = map (unfoldTree f) seeds

unfoldTreeM, unfoldTreeM_BF :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM f seed = f seed >>= \(x, seeds) -> Node x <$> unfoldForestM f seeds
unfoldTreeM_BF f seed = head <$> unfoldForestM_BF f [seed]

unfoldForestM :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM f seeds = mapM (unfoldTreeM f) seeds

-- | Unfolds a whole level, then all that is below it, and deals out the subtrees to their parents.
unfoldForestM_BF :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM_BF _ [] = return []
unfoldForestM_BF f seeds = do
  level <- mapM f seeds
  deal level <$> unfoldForestM_BF f (concatMap snd level)
  where
    deal [] _ = []
    deal ((x, own) : others) trees = Node x children : deal others rest
      where (children, rest) = splitAt (length own) trees

-- Folding

foldTree :: (a -> [b] -> b) -> Tree a -> b
foldTree f (Node x children) = f x (map (foldTree f) children)

flatten :: Tree a -> [a]
flatten = toList

levels :: Tree a -> [[a]]
levels t = map (map rootLabel) (takeWhile (not . null) (iterate (concatMap subForest) [t]))

-- Drawing

drawTree :: Tree String -> String
drawTree t = unlines (picture t)
  where
    picture (Node label children) = lines label ++ branches children
    branches [] = []
    branches [child] = branch "`- " "   " child
    branches (child : others) = branch "+- " "|  " child ++ branches others
    branch first later child = "|" : zipWith (++) (first : repeat later) (picture child)

drawForest :: [Tree String] -> String
drawForest trees = unlines (map drawTree trees)
