-- | Making a finger tree in the shape of another, or of its mirror image. Each part is made when it
-- is first needed, so that reading one element of the result costs only the path to it.
module Base.Sequence.Shape (Shaped (..)) where

import Base.Sequence.Tree

class Shaped t where
  mirrored :: t a -> t a

  -- | Maps with a state that tells where an element is. Takes the way to move that past a number of
  -- elements, and its value at the first.
  along :: (Int -> s -> s) -> (s -> a -> b) -> s -> t a -> t b

instance Shaped Elem where
  mirrored = id
  along _ f here (Elem x) = Elem (f here x)

instance Shaped Node where
  mirrored (Pair a b) = Pair b a
  mirrored (Triple a b c) = Triple c b a
  mirrored (Node2 n a b) = Node2 n (mirrored b) (mirrored a)
  mirrored (Node3 n a b c) = Node3 n (mirrored c) (mirrored b) (mirrored a)
  along skip f here (Pair a b) = along2 Pair skip f here a b
  along skip f here (Triple a b c) = along3 Triple skip f here a b c
  along skip f here (Node2 n a b) = along2 (Node2 n) skip f here a b
  along skip f here (Node3 n a b c) = along3 (Node3 n) skip f here a b c

instance (Item e, Shaped e) => Shaped (Digit e) where
  mirrored (One a) = One (mirrored a)
  mirrored (Two a b) = Two (mirrored b) (mirrored a)
  mirrored (Three a b c) = Three (mirrored c) (mirrored b) (mirrored a)
  mirrored (Four a b c d) = Four (mirrored d) (mirrored c) (mirrored b) (mirrored a)
  along skip f here (One a) = One (along skip f here a)
  along skip f here (Two a b) = along2 Two skip f here a b
  along skip f here (Three a b c) = along3 Three skip f here a b c
  along skip f here (Four a b c d) | !n <- size a =
    along3 (Four (along skip f here a)) skip f (skip n here) b c d

instance (Item e, Shaped e) => Shaped (Tree e) where
  mirrored Nil = Nil
  mirrored (Single a) = Single (mirrored a)
  mirrored (Deep n front middle back) = Deep n (mirrored back) (mirrored middle) (mirrored front)
  along _ _ _ Nil = Nil
  along skip f here (Single a) = Single (along skip f here a)
  along skip f here (Deep n front middle back)
    | !before <- digitSize front, !after <- n - digitSize back =
        Deep
          n
          (along skip f here front)
          (along skip f (skip before here) middle)
          (along skip f (skip after here) back)

-- | Each takes the constructor that puts the items together again.
along2
  :: (Item e, Shaped e) => (e b -> e b -> r) -> (Int -> s -> s) -> (s -> a -> b) -> s
  -> e a -> e a -> r
along2 make skip f here a b | !n <- size a =
  make (along skip f here a) (along skip f (skip n here) b)

along3
  :: (Item e, Shaped e) => (e b -> e b -> e b -> r) -> (Int -> s -> s) -> (s -> a -> b) -> s
  -> e a -> e a -> e a -> r
along3 make skip f here a b c | !n <- size a =
  along2 (make (along skip f here a)) skip f (skip n here) b c
