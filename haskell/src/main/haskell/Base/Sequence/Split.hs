-- | Cutting a finger tree at an index.
module Base.Sequence.Split (Split (..), splitTree, splitDigit) where

import Base.Sequence.Ends
import Base.Sequence.Tree

-- | What is before the item that has the index, that item, and what is after it.
data Split t e a = Split !(t e a) (e a) !(t e a)

-- | Takes an index that is in range.
splitTree :: Item e => Int -> Tree e a -> Split Tree e a
splitTree !_ (Single a) = Split Nil a Nil
splitTree i (Deep n front middle back)
  | i < before, Split l x r <- splitDigit i front, m <- digitSize l =
      Split (digitToTree m l) x (withFront (n - m - size x) r middle back)
  | i >= after, Split l x r <- splitDigit (i - after) back, m <- digitSize r =
      Split (withBack (n - m - size x) front middle l) x (digitToTree m r)
  | Split left node right <- splitTree (i - before) middle
  , skipped <- before + treeSize left
  , Split l x r <- splitDigit (i - skipped) (children node)
  , m <- skipped + digitSize l =
      Split (withBack m front left l) x (withFront (n - m - size x) r right back)
  where
    before = digitSize front
    after = n - digitSize back

splitDigit :: Item e => Int -> Digit e a -> Split Digit e a
splitDigit !_ (One a) = Split None a None
splitDigit i (Two a b)
  | i < size a = Split None a (One b)
  | otherwise = Split (One a) b None
splitDigit i (Three a b c)
  | i < size a = Split None a (Two b c)
  | i < size a + size b = Split (One a) b (One c)
  | otherwise = Split (Two a b) c None
splitDigit i (Four a b c d)
  | i < size a = Split None a (Three b c d)
  | i < size a + size b = Split (One a) b (Two c d)
  | i < size a + size b + size c = Split (Two a b) c (One d)
  | otherwise = Split (Three a b c) d None
