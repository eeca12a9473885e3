-- | The folds of a finger tree and of its parts.
module Base.Sequence.Fold () where

import Base.Sequence.Tree
import Data.Foldable (Foldable (..))

instance Foldable Elem where
  foldMap f (Elem x) = f x
  foldr f z (Elem x) = f x z
  foldl f z (Elem x) = f z x
  foldl' f !z (Elem x) = f z x

instance Foldable Node where
  foldMap f (Pair a b) = foldMap f a <> foldMap f b
  foldMap f (Triple a b c) = foldMap f a <> foldMap f b <> foldMap f c
  foldMap f (Node2 _ a b) = foldMap f a <> foldMap f b
  foldMap f (Node3 _ a b c) = foldMap f a <> foldMap f b <> foldMap f c

  foldr f z (Pair a b) = foldr f (foldr f z b) a
  foldr f z (Triple a b c) = foldr f (foldr f (foldr f z c) b) a
  foldr f z (Node2 _ a b) = foldr f (foldr f z b) a
  foldr f z (Node3 _ a b c) = foldr f (foldr f (foldr f z c) b) a

  foldl f z (Pair a b) = foldl f (foldl f z a) b
  foldl f z (Triple a b c) = foldl f (foldl f (foldl f z a) b) c
  foldl f z (Node2 _ a b) = foldl f (foldl f z a) b
  foldl f z (Node3 _ a b c) = foldl f (foldl f (foldl f z a) b) c

  foldl' f !z (Pair a b) = foldl' f (foldl' f z a) b
  foldl' f z (Triple a b c) = foldl' f (foldl' f (foldl' f z a) b) c
  foldl' f z (Node2 _ a b) = foldl' f (foldl' f z a) b
  foldl' f z (Node3 _ a b c) = foldl' f (foldl' f (foldl' f z a) b) c

-- | There are few digits beside the nodes, so these may go by way of a list.
instance Foldable e => Foldable (Digit e) where
  foldMap f digit = foldr1 (<>) (map (foldMap f) (itemsOnto digit []))
  foldr f z digit = foldr (flip (foldr f)) z (itemsOnto digit [])
  foldl f z digit = foldl (foldl f) z (itemsOnto digit [])
  foldl' f !z digit = foldl' (foldl' f) z (itemsOnto digit [])

instance Foldable e => Foldable (Tree e) where
  foldMap _ Nil = mempty
  foldMap f (Single a) = foldMap f a
  foldMap f (Deep _ front middle back) = foldMap f front <> foldMap f middle <> foldMap f back

  foldr _ z Nil = z
  foldr f z (Single a) = foldr f z a
  foldr f z (Deep _ front middle back) = foldr f (foldr f (foldr f z back) middle) front

  foldl _ z Nil = z
  foldl f z (Single a) = foldl f z a
  foldl f z (Deep _ front middle back) = foldl f (foldl f (foldl f z front) middle) back

  foldl' _ !z Nil = z
  foldl' f z (Single a) = foldl' f z a
  foldl' f z (Deep _ front middle back) = foldl' f (foldl' f (foldl' f z front) middle) back
