-- | Adding and removing at the ends of a finger tree, and building trees that way. A digit that
-- overflows passes a node to the middle, and one that runs out takes a node from it.
module Base.Sequence.Ends
  ( cons, snoc, first, final, dropFirst, dropFinal, withFront, withBack
  , fromItems, append, glue, nodes, copies
  ) where

import Base.Containers.Stored
import Base.Sequence.Tree
import Control.Applicative (liftA2, liftA3)
import Data.List (foldl')

-- | The old middle is evaluated before it is added to, so that no chain of thunks builds up.
cons :: Item e => e a -> Tree e a -> Tree e a
cons x Nil = Single x
cons x (Single a) = Deep (size x + size a) (One x) Nil (One a)
cons x (Deep n front middle back) = case front of
  One a -> Deep total (Two x a) middle back
  Two a b -> Deep total (Three x a b) middle back
  Three a b c -> Deep total (Four x a b c) middle back
  Four a b c d | !node <- node3 b c d -> middle `seq` Deep total (Two x a) (cons node middle) back
  where total = n + size x

snoc :: Item e => Tree e a -> e a -> Tree e a
snoc Nil x = Single x
snoc (Single a) x = Deep (size a + size x) (One a) Nil (One x)
snoc (Deep n front middle back) x = case back of
  One a -> Deep total front middle (Two a x)
  Two a b -> Deep total front middle (Three a b x)
  Three a b c -> Deep total front middle (Four a b c x)
  Four a b c d | !node <- node3 a b c -> middle `seq` Deep total front (snoc middle node) (Two d x)
  where total = n + size x

-- Removing, from a tree that is not empty

first, final :: Tree e a -> Stored (e a)
first (Single a) = Stored a
first (Deep _ front _ _) = case front of
  One a -> Stored a
  Two a _ -> Stored a
  Three a _ _ -> Stored a
  Four a _ _ _ -> Stored a
final (Single a) = Stored a
final (Deep _ _ _ back) = case back of
  One a -> Stored a
  Two _ b -> Stored b
  Three _ _ c -> Stored c
  Four _ _ _ d -> Stored d

dropFirst, dropFinal :: Item e => Tree e a -> Tree e a
dropFirst Single {} = Nil
dropFirst (Deep n front middle back) = case front of
  One a -> withFront (n - size a) None middle back
  Two a b -> Deep (n - size a) (One b) middle back
  Three a b c -> Deep (n - size a) (Two b c) middle back
  Four a b c d -> Deep (n - size a) (Three b c d) middle back
dropFinal Single {} = Nil
dropFinal (Deep n front middle back) = case back of
  One a -> withBack (n - size a) front middle None
  Two a b -> Deep (n - size b) front middle (One a)
  Three a b c -> Deep (n - size c) front middle (Two a b)
  Four a b c d -> Deep (n - size d) front middle (Three a b c)

-- | 'Deep', for a digit at that end which may be 'None'.
withFront, withBack :: Item e => Int -> Digit e a -> Tree Node a -> Digit e a -> Tree e a
withFront n None Nil back = digitToTree n back
withFront n None middle back | Stored node <- first middle =
  Deep n (children node) (dropFirst middle) back
withFront n front middle back = Deep n front middle back
withBack n front middle None = case middle of
  Nil -> digitToTree n front
  _ | Stored node <- final middle -> Deep n front (dropFinal middle) (children node)
withBack n front middle back = Deep n front middle back

-- Building

-- | Puts items in the middle by threes, as they come.
fromItems :: Item e => [e a] -> Tree e a
fromItems [] = Nil
fromItems [x] = Single x
fromItems (x : items) = go Nil items
  where
    go !middle (a : b : c : rest@(_ : _)) = go (snoc middle $! node3 a b c) rest
    go middle (a : rest) =
      foldl' snoc (Deep (size x + treeSize middle + size a) (One x) middle (One a)) rest

append :: Item e => Tree e a -> Tree e a -> Tree e a
append s t = glue s None t

-- | Joins two trees, with a few items between them.
glue :: Item e => Tree e a -> Digit e a -> Tree e a -> Tree e a
glue Nil digit !t = foldr cons t (itemsOnto digit [])
glue s digit Nil = foldl' snoc s (itemsOnto digit [])
glue (Single a) digit t = cons a (glue Nil digit t)
glue s digit (Single a) = snoc (glue s digit Nil) a
glue (Deep m front left inner) digit (Deep n inner' right back) =
  Deep (m + digitSize digit + n) front middle back
  where !middle = glue left (nodes (itemsOnto inner (itemsOnto digit (itemsOnto inner' [])))) right

-- | Groups from two to twelve items.
nodes :: Item e => [e a] -> Digit Node a
nodes [a, b] = One $! node2 a b
nodes [a, b, c] = One $! node3 a b c
nodes [a, b, c, d] = (Two $! node2 a b) $! node2 c d
nodes (a : b : c : rest) | !x <- node3 a b c = case nodes rest of
  One y -> Two x y
  Two y z -> Three x y z
  Three y z w -> Four x y z w

-- | Takes the number of items, the size of each, and an action that gives one. Each level makes one
-- action for its nodes, so there are O(log n) of those, and a pure one makes a single node.
copies :: (Item e, Applicative f) => Int -> Int -> f (e a) -> f (Tree e a)
copies 0 _ _ = pure Nil
copies 1 _ item = Single <$> item
copies count each item = liftA3 (Deep (count * each)) front middle (One <$> item)
  where
    (triples, spare) = (count - 2) `quotRem` 3
    middle = copies triples (3 * each) (liftA3 (sizedNode3 (3 * each)) item item item)
    front = case spare of
      0 -> One <$> item
      1 -> liftA2 Two item item
      _ -> liftA3 Three item item item
