-- | Reading and changing the element at an index, which must be in range.
module Base.Sequence.Index (Indexed, treeAt, changeTree) where

import Base.Containers.Stored
import Base.Sequence.Tree

-- | The boxes let the path be followed at once, while the element stays unevaluated.
class Item e => Indexed e where
  at :: Int -> e a -> Stored a
  change :: (a -> Stored a) -> Int -> e a -> Stored (e a)

instance Indexed Elem where
  at _ (Elem x) = Stored x
  change f _ (Elem x) | Stored y <- f x = Stored (Elem y)

instance Indexed Node where
  at !i (Pair a b) = at2 i a b
  at i (Triple a b c) = at3 i a b c
  at i (Node2 _ a b) = at2 i a b
  at i (Node3 _ a b c) = at3 i a b c
  change f !i node = Stored $! case node of
    Pair a b -> change2 Pair f i a b
    Triple a b c -> change3 Triple f i a b c
    Node2 n a b -> change2 (Node2 n) f i a b
    Node3 n a b c -> change3 (Node3 n) f i a b c

-- Reading

treeAt :: Indexed e => Int -> Tree e a -> Stored a
treeAt !i (Single a) = at i a
treeAt i (Deep n front middle back)
  | i < before = digitAt i front
  | i >= after = digitAt (i - after) back
  | otherwise = treeAt (i - before) middle
  where
    before = digitSize front
    after = n - digitSize back

digitAt :: Indexed e => Int -> Digit e a -> Stored a
digitAt !i (One a) = at i a
digitAt i (Two a b) = at2 i a b
digitAt i (Three a b c) = at3 i a b c
digitAt i (Four a b c d) | !n <- size a = if i < n then at i a else at3 (i - n) b c d

at2 :: Indexed e => Int -> e a -> e a -> Stored a
at2 i a b | !n <- size a = if i < n then at i a else at (i - n) b

at3 :: Indexed e => Int -> e a -> e a -> e a -> Stored a
at3 i a b c | !n <- size a = if i < n then at i a else at2 (i - n) b c

-- Changing

changeTree :: Indexed e => (a -> Stored a) -> Int -> Tree e a -> Tree e a
changeTree f !i (Single a) = change1 Single f i a
changeTree f i (Deep n front middle back)
  | i < before = Deep n (changeDigit f i front) middle back
  | i >= after = Deep n front middle (changeDigit f (i - after) back)
  | !new <- changeTree f (i - before) middle = Deep n front new back
  where
    before = digitSize front
    after = n - digitSize back

changeDigit :: Indexed e => (a -> Stored a) -> Int -> Digit e a -> Digit e a
changeDigit f !i (One a) = change1 One f i a
changeDigit f i (Two a b) = change2 Two f i a b
changeDigit f i (Three a b c) = change3 Three f i a b c
changeDigit f i (Four a b c d)
  | i < n = change1 (\x -> Four x b c d) f i a
  | otherwise = change3 (Four a) f (i - n) b c d
  where n = size a

-- | Each takes the constructor that puts the items together again.
change1 :: Indexed e => (e a -> r) -> (a -> Stored a) -> Int -> e a -> r
change1 make f i a | Stored x <- change f i a = make x

change2 :: Indexed e => (e a -> e a -> r) -> (a -> Stored a) -> Int -> e a -> e a -> r
change2 make f i a b
  | i < n = change1 (`make` b) f i a
  | otherwise = change1 (make a) f (i - n) b
  where n = size a

change3 :: Indexed e => (e a -> e a -> e a -> r) -> (a -> Stored a) -> Int -> e a -> e a -> e a -> r
change3 make f i a b c
  | i < n = change1 (\x -> make x b c) f i a
  | otherwise = change2 (make a) f (i - n) b c
  where n = size a
