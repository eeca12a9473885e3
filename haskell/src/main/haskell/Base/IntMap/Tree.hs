-- | Big-endian Patricia trees, after Okasaki and Gill's "Fast mergeable integer maps".
--
-- The keys under a branch agree in their highest bits, and the next bit sends them left or right.
-- A branch holds the /middle/ of its range: the common bits, then a one, then zeros. The branch
-- that parts negative keys from the others has the middle 0. So a key is on the left just if it is
-- less than the middle, and the tree is also an ordinary search tree.
--
-- The keys alone decide the shape, and no path is longer than a word has bits.
module Base.IntMap.Tree where

import Base.Bits (smeared)
import Base.Prim (lessUnsigned)
import Data.Bits (complement, shiftR, xor, (.&.))
import Prelude hiding (null)

type Key = Int

-- | 'Nil' is never under a branch.
data IntMap a = Bin !Int !(IntMap a) !(IntMap a) | Tip !Key a | Nil

empty :: IntMap a
empty = Nil

singleton :: Key -> a -> IntMap a
singleton = Tip

null :: IntMap a -> Bool
null Nil = True
null _ = False

size :: IntMap a -> Int
size = go 0
  where
    go !n (Bin _ l r) = go (go n l) r
    go n Tip {} = n + 1
    go n Nil = n

splitRoot :: IntMap a -> [IntMap a]
splitRoot (Bin _ l r) = [l, r]
splitRoot Nil = []
splitRoot t = [t]

-- Ranges

-- | A mask for the bits that the keys under a branch have in common.
commonBits :: Int -> Int
commonBits middle = middle `xor` negate middle

covers :: Int -> Key -> Bool
covers middle key = (middle `xor` key) .&. commonBits middle == 0

-- | Whether the range of a tree lies within one half of a branch's.
encloses :: Int -> IntMap a -> Bool
encloses middle (Bin m _ _) = middle `covers` m && commonBits middle `lessUnsigned` commonBits m
encloses middle (Tip k _) = middle `covers` k
encloses _ Nil = False

-- | A number in the range of a tree that is not empty.
pivot :: IntMap a -> Int
pivot (Bin middle _ _) = middle
pivot (Tip k _) = k

-- | The middle of the smallest range that has two different keys. If their signs differ, the
-- shifts fill the word with ones, which gives 0.
middleOf :: Key -> Key -> Int
middleOf j k = max j k .&. complement (smeared (j `xor` k) `shiftR` 1)

-- Putting trees together

-- | Takes subtrees that may be empty.
bin :: Int -> IntMap a -> IntMap a -> IntMap a
bin _ Nil !r = r
bin _ l Nil = l
bin middle l r = Bin middle l r

-- | The same, if only one may be. The other is not read, since it is seldom in the cache.
binLeft, binRight :: Int -> IntMap a -> IntMap a -> IntMap a
binLeft middle l r = if null l then r else Bin middle l r
binRight middle l r = if null r then l else Bin middle l r

-- | Takes trees whose ranges do not overlap, in either order.
link :: IntMap a -> IntMap a -> IntMap a
link Nil !t = t
link s Nil = s
link s t
  | pivot s < pivot t = Bin middle s t
  | otherwise = Bin middle t s
  where middle = middleOf (pivot s) (pivot t)

tipMaybe :: Key -> Maybe a -> IntMap a
tipMaybe key = maybe Nil (Tip key)
