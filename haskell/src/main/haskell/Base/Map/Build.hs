-- | Making a map from a list, in linear time for as long as its keys ascend. Each function takes
-- the way to make an entry of an element.
module Base.Map.Build (fromList, fromDistinctAscList) where

import Base.Map.Edit
import Base.Map.Tree
import Data.List (foldl')

-- | Nodes that await their right subtrees, the latest first. Their left subtrees are perfect, and
-- each is smaller than the next, like the bits of a binary counter.
data Pending k a = None | Pending !(Map k a) !k a !(Pending k a)

push :: k -> a -> Pending k a -> Pending k a
push key value = carry Tip
  where
    carry !t (Pending l k x rest) | size l == size t = carry (bin k x l t) rest
    carry t rest = Pending t key value rest

finish :: Map k a -> Pending k a -> Map k a
finish !t None = t
finish t (Pending l k x rest) = finish (link k x l t) rest

fromDistinctAscList :: (e -> (k, a)) -> [e] -> Map k a
fromDistinctAscList entry elements = finish Tip (foldl' add None elements)
  where add pending element | (k, x) <- entry element = push k x pending

fromList :: Ord k => (e -> (k, a)) -> [e] -> Map k a
fromList entry = ascending None
  where
    ascending !pending [] = finish Tip pending
    ascending pending (element : rest) | (k, x) <- entry element = case pending of
      Pending _ previous _ _ | previous >= k -> foldl' add (insert k x (finish Tip pending)) rest
      _ -> ascending (push k x pending) rest
    add t element | (k, x) <- entry element = insert k x t
