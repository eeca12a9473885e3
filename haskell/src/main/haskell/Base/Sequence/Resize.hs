-- | Inserting and deleting deep inside a finger tree, as in any 2-3 tree: a node with too many
-- children splits, and one with too few joins a neighbour.
--
-- This is a shortcut. It gives up if the trouble spreads past a digit, which is rare in a large
-- tree, and the caller then cuts the tree and joins the pieces.
module Base.Sequence.Resize (Edit (..), resizeTree) where

import Base.Sequence.Ends
import Base.Sequence.Split
import Base.Sequence.Tree
import Data.List (foldl')

data Edit a = Insert a | Delete

growth :: Edit a -> Int
growth Insert {} = 1
growth Delete = -1

class Item e => Resizable e where
  -- | The items that there are in place of some after an edit, or none if it cannot be made there.
  resizeItems :: Edit a -> Int -> Digit e a -> [e a]

instance Resizable Elem where
  resizeItems edit index digit = go index (itemsOnto digit [])
    where
      go 0 elements = case edit of
        Insert x -> Elem x : elements
        Delete -> tail elements
      go i (x : rest) = (x :) $! go (i - 1) rest

instance Resizable Node where
  resizeItems edit i digit | Split l node r <- splitDigit i digit =
    mend (reverse (itemsOnto l [])) (resizeNode edit (i - digitSize l) node) (itemsOnto r [])

-- | Takes an index that is in range.
resizeTree :: Resizable e => Edit a -> Int -> Tree e a -> Maybe (Tree e a)
resizeTree edit !i (Deep n front middle back)
  | i < before = resized i front >>= \new -> Just $! Deep total new middle back
  | i >= after = resized (i - after) back >>= \new -> Just $! Deep total front middle new
  | otherwise = resizeTree edit (i - before) middle >>= \new -> Just $! Deep total front new back
  where
    before = digitSize front
    after = n - digitSize back
    total = n + growth edit
    resized j digit = case resizeItems edit j digit of
      [a] -> Just (One a)
      [a, b] -> Just (Two a b)
      [a, b, c] -> Just (Three a b c)
      [a, b, c, d] -> Just (Four a b c d)
      _ -> Nothing
resizeTree edit i (Single a) = case resizeItems edit i (One a) of
  [] -> Nothing
  items -> Just $! fromItems items

-- Nodes

-- | What has become of a node: one, two, or only a child.
data Outcome a = Whole !(Node a) | Doubled !(Digit Node a) | OneElem (Elem a) | OneNode (Node a)

resizeNode :: Edit a -> Int -> Node a -> Outcome a
resizeNode edit !i node = case node of
  Node2 n a b
    | i < m -> case resizeNode edit i a of
        Whole new -> Whole (Node2 total new b)
        other -> regroup OneNode (mend [] other [b])
    | otherwise -> case resizeNode edit (i - m) b of
        Whole new -> Whole (Node2 total a new)
        other -> regroup OneNode (mend [a] other [])
    where
      m = size a
      total = n + growth edit
  Node3 n a b c
    | i < m -> case resizeNode edit i a of
        Whole new -> Whole (Node3 total new b c)
        other -> regroup OneNode (mend [] other [b, c])
    | i < m' -> case resizeNode edit (i - m) b of
        Whole new -> Whole (Node3 total a new c)
        other -> regroup OneNode (mend [a] other [c])
    | otherwise -> case resizeNode edit (i - m') c of
        Whole new -> Whole (Node3 total a b new)
        other -> regroup OneNode (mend [b, a] other [])
    where
      m = size a
      m' = m + size b
      total = n + growth edit
  _ -> regroup OneElem (resizeItems edit i (children node))

regroup :: Item e => (e a -> Outcome a) -> [e a] -> Outcome a
regroup alone [item] = alone item
regroup _ items = case nodes items of
  One node -> Whole node
  two -> Doubled two

-- | Puts an outcome between its neighbours, of which the nearest come first on each side. Gives no
-- nodes if it needs a neighbour and has none.
mend :: [Node a] -> Outcome a -> [Node a] -> [Node a]
mend before (Whole node) after = between before (One node) after
mend before (Doubled two) after = between before two after
mend before (OneElem orphan) after = adopt before orphan after
mend before (OneNode orphan) after = adopt before orphan after

adopt :: Item e => [Node a] -> e a -> [Node a] -> [Node a]
adopt before orphan (next : after) =
  between before (nodes (orphan : itemsOnto (children next) [])) after
adopt (previous : before) orphan [] =
  between before (nodes (itemsOnto (children previous) [orphan])) []
adopt [] _ [] = []

between :: [Node a] -> Digit Node a -> [Node a] -> [Node a]
between before digit after = foldl' (flip (:)) (itemsOnto digit after) before
