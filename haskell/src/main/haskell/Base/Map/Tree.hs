-- | Search trees that are balanced by size, after Adams's "Efficient sets: a balancing act".
--
-- No subtree has more than three times the entries of its sibling, unless the two have only one
-- between them. A small change is mended by a rotation at each node above it. Anything larger is
-- done by taking trees apart and putting them together with 'link', which alone need know about
-- balance.
module Base.Map.Tree where

import Prelude hiding (null)

-- | A node has the number of entries under it, its own included.
data Map k a = Bin !Int !k a !(Map k a) !(Map k a) | Tip

empty :: Map k a
empty = Tip

singleton :: k -> a -> Map k a
singleton k x = Bin 1 k x Tip Tip

null :: Map k a -> Bool
null Tip = True
null Bin {} = False

size :: Map k a -> Int
size Tip = 0
size (Bin n _ _ _ _) = n

splitRoot :: Map k a -> [Map k a]
splitRoot Tip = []
splitRoot (Bin _ k x l r) = [l, singleton k x, r]

-- Balance

outweighs :: Int -> Int -> Bool
outweighs m n = m > 3 * n && m > 1

-- | Takes subtrees that are in balance.
bin :: k -> a -> Map k a -> Map k a -> Map k a
bin k x l r = Bin (size l + size r + 1) k x l r

-- | Takes subtrees that are at most one rotation from balance, and first their sizes.
balance :: Int -> Int -> k -> a -> Map k a -> Map k a -> Map k a
balance onLeft onRight k x l r
  | onLeft `outweighs` onRight = rotateRight k x l r
  | onRight `outweighs` onLeft = rotateLeft k x l r
  | otherwise = Bin (onLeft + onRight + 1) k x l r

-- | If the inner grandchild is the heavy one, it is that which rises to the root.
rotateLeft, rotateRight :: k -> a -> Map k a -> Map k a -> Map k a
rotateLeft k x l (Bin _ k' x' inner outer) = case inner of
  Bin n j y a b | n >= 2 * size outer -> bin j y (bin k x l a) (bin k' x' b outer)
  _ -> bin k' x' (bin k x l inner) outer
rotateRight k x (Bin _ k' x' outer inner) r = case inner of
  Bin n j y a b | n >= 2 * size outer -> bin j y (bin k' x' outer a) (bin k x b r)
  _ -> bin k' x' outer (bin k x inner r)

-- | Gives a node a new subtree. The other one's size is worked out and not read, since it is off
-- the path that was searched, and so is seldom in the cache.
withLeft, withRight :: Map k a -> Map k a -> Map k a
withLeft (Bin n k x l r) new = balance (size new) (n - 1 - size l) k x new r
withRight (Bin n k x l r) new = balance (n - 1 - size r) (size new) k x l new

valid :: Ord k => Map k a -> Bool
valid = between (const True) (const True)
  where
    between _ _ Tip = True
    between above below (Bin n k _ l r) =
      above k && below k && n == size l + size r + 1
        && not (size l `outweighs` size r || size r `outweighs` size l)
        && between above (< k) l && between (> k) below r

-- The two ends

-- | The node of the least or the greatest key, if there is one.
leftmost, rightmost :: Map k a -> Map k a
leftmost (Bin _ _ _ l@Bin {} _) = leftmost l
leftmost t = t
rightmost (Bin _ _ _ _ r@Bin {}) = rightmost r
rightmost t = t

deleteMin, deleteMax :: Map k a -> Map k a
deleteMin Tip = Tip
deleteMin (Bin _ _ _ Tip r) = r
deleteMin t@(Bin _ _ _ l _) = withLeft t (deleteMin l)
deleteMax Tip = Tip
deleteMax (Bin _ _ _ l Tip) = l
deleteMax t@(Bin _ _ _ _ r) = withRight t (deleteMax r)

-- Putting together trees of any sizes, whose keys are in order

-- | Goes down the edge of the larger tree, to a subtree that the smaller one can stand beside.
link :: k -> a -> Map k a -> Map k a -> Map k a
link k x l r
  | Bin n _ _ inner _ <- r, n `outweighs` size l = withLeft r (link k x l inner)
  | Bin n _ _ _ inner <- l, n `outweighs` size r = withRight l (link k x inner r)
  | otherwise = bin k x l r

append :: Map k a -> Map k a -> Map k a
append Tip r = r
append l Tip = l
append l r
  | size l > size r, Bin _ k x _ _ <- rightmost l = link k x (deleteMax l) r
  | Bin _ k x _ _ <- leftmost r = link k x l (deleteMin r)

linkMaybe :: k -> Maybe a -> Map k a -> Map k a -> Map k a
linkMaybe k (Just x) l r = link k x l r
linkMaybe _ Nothing l r = append l r

-- | Of a map and one that was made by removing entries from it, gives the first if none was
-- removed. So a program that keeps both has one copy.
unlessSmaller :: Map k a -> Map k a -> Map k a
unlessSmaller old new = if size new < size old then new else old
