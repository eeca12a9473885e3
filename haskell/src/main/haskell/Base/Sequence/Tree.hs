-- | Finger trees, after Hinze and Paterson's "Finger trees: a simple general-purpose data
-- structure".
--
-- A tree has a /digit/ of one to four items at each end, and between them a tree whose items are
-- nodes of two or three of those. So the ends are near, and what is i places from one is about
-- log i steps away. The middle is lazy, which keeps a change at an end O(1) amortised even if old
-- versions are used again.
--
-- The paper nests its types, so that each level has its own. Here there are only two kinds of item,
-- 'Elem' and 'Node', and it is an invariant that all the nodes of a level are equally deep. The
-- linker then makes just two copies of each function, and no fold builds a closure for each level.
module Base.Sequence.Tree where

import Base.Sequence.Fold ()

-- | 'Deep' and the upper nodes have the number of elements in them.
data Tree e a = Nil | Single (e a) | Deep !Int !(Digit e a) (Tree Node a) !(Digit e a)
  deriving (Functor, Traversable)

-- | 'None' is never in a tree, but a cut may leave it.
data Digit e a
  = None
  | One (e a)
  | Two (e a) (e a)
  | Three (e a) (e a) (e a)
  | Four (e a) (e a) (e a) (e a)
  deriving (Functor, Traversable)

newtype Elem a = Elem a
  deriving (Functor, Traversable)

data Node a
  = Pair (Elem a) (Elem a)
  | Triple (Elem a) (Elem a) (Elem a)
  | Node2 !Int (Node a) (Node a)
  | Node3 !Int (Node a) (Node a) (Node a)
  deriving (Functor, Traversable)

class Item e where
  size :: e a -> Int

  -- | Each takes the sum of the items' sizes.
  sizedNode2 :: Int -> e a -> e a -> Node a
  sizedNode3 :: Int -> e a -> e a -> e a -> Node a

  -- | Takes a node of the level below.
  children :: Node a -> Digit e a

instance Item Elem where
  size _ = 1
  sizedNode2 _ = Pair
  sizedNode3 _ = Triple
  children (Pair a b) = Two a b
  children (Triple a b c) = Three a b c

instance Item Node where
  size Pair {} = 2
  size Triple {} = 3
  size (Node2 n _ _) = n
  size (Node3 n _ _ _) = n
  sizedNode2 = Node2
  sizedNode3 = Node3
  children (Node2 _ a b) = Two a b
  children (Node3 _ a b c) = Three a b c

node2 :: Item e => e a -> e a -> Node a
node2 a b = sizedNode2 (size a + size b) a b

node3 :: Item e => e a -> e a -> e a -> Node a
node3 a b c = sizedNode3 (size a + size b + size c) a b c

digitSize :: Item e => Digit e a -> Int
digitSize None = 0
digitSize (One a) = size a
digitSize (Two a b) = size a + size b
digitSize (Three a b c) = size a + size b + size c
digitSize (Four a b c d) = size a + size b + size c + size d

treeSize :: Item e => Tree e a -> Int
treeSize Nil = 0
treeSize (Single a) = size a
treeSize (Deep n _ _ _) = n

-- | The items of a digit, and then some more.
itemsOnto :: Digit e a -> [e a] -> [e a]
itemsOnto digit !rest = case digit of
  None -> rest
  One a -> a : rest
  Two a b -> a : b : rest
  Three a b c -> a : b : c : rest
  Four a b c d -> a : b : c : d : rest

-- | Takes the digit's size.
digitToTree :: Int -> Digit e a -> Tree e a
digitToTree !_ None = Nil
digitToTree _ (One a) = Single a
digitToTree n (Two a b) = Deep n (One a) Nil (One b)
digitToTree n (Three a b c) = Deep n (Two a b) Nil (One c)
digitToTree n (Four a b c d) = Deep n (Two a b) Nil (Two c d)
