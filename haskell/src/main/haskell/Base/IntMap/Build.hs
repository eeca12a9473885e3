-- | Making a map from a list. Each function takes the way to make an entry of an element.
module Base.IntMap.Build (fromList, fromDistinctAscList) where

import Base.IntMap.Edit
import Base.IntMap.Tree
import Data.List (foldl')

fromList :: (e -> (Key, a)) -> [e] -> IntMap a
fromList entry elements = foldl' add Nil elements
  where add t element | (k, x) <- entry element = insert k x t

-- | The branches above the latest leaf, from the lowest up. Each has its left subtree.
data Path a = Root | Under !Int !(IntMap a) !(Path a)

-- | Takes linear time, since a branch is built once, when a key comes that is past its range.
fromDistinctAscList :: (e -> (Key, a)) -> [e] -> IntMap a
fromDistinctAscList entry = go Root Nil
  where
    go !path !latest [] = finish path latest
    go path latest (element : rest) | (k, x) <- entry element =
      go (pathTo k path latest) (Tip k x) rest

pathTo :: Key -> Path a -> IntMap a -> Path a
pathTo key (Under middle l path) !t | not (middle `covers` key) = pathTo key path (Bin middle l t)
pathTo _ path Nil = path
pathTo key path t = Under (middleOf (pivot t) key) t path

finish :: Path a -> IntMap a -> IntMap a
finish Root !t = t
finish (Under middle l path) t = finish path (Bin middle l t)
