-- | The class of indices, with the methods that only arrays see.
module Base.Ix (Ix (..), showingIndex) where

import Base.Prim (lessUnsigned, ord)

class Ord a => Ix a where
  range :: (a, a) -> [a]
  inRange :: (a, a) -> a -> Bool

  index :: (a, a) -> a -> Int
  index bounds i = if inRange bounds i then unsafeIndex bounds i else badIndex

  rangeSize :: (a, a) -> Int
  rangeSize bounds@(_, high) = if inRange bounds high then unsafeRangeSize bounds else 0

  -- | For an index that is in range.
  unsafeIndex :: (a, a) -> a -> Int
  unsafeIndex bounds i = index bounds i

  -- | For a range that is not empty.
  unsafeRangeSize :: (a, a) -> Int
  unsafeRangeSize bounds@(_, high) = unsafeIndex bounds high + 1

  -- | The position in an array of this size. It is inside, however wrong an instance may be.
  offset :: (a, a) -> Int -> a -> Int
  offset bounds size i = within size (index bounds i)

within :: Int -> Int -> Int
within size position = if lessUnsigned position size then position else badIndex

-- | Shows no index, so that indexing stays small.
badIndex :: Int
badIndex = errorWithoutStackTrace "Error in array index"
{-# NOINLINE badIndex #-}

-- | One comparison checks both bounds of an array.
instance Ix Int where
  range (low, high) = [low .. high]
  inRange (low, high) i = low <= i && i <= high
  unsafeIndex (low, _) i = i - low
  offset (low, _) size i = within size (i - low)

instance Ix Word where
  range (low, high) = [low .. high]
  inRange (low, high) i = low <= i && i <= high
  unsafeIndex (low, _) i = fromIntegral (i - low)

instance Ix Char where
  range (low, high) = [low .. high]
  inRange (low, high) i = low <= i && i <= high
  unsafeIndex (low, _) i = ord i - ord low
  offset (low, _) size i = within size (ord i - ord low)

instance Ix Integer where
  range (low, high) = [low .. high]
  inRange (low, high) i = low <= i && i <= high
  index = showingIndex "Integer"
  unsafeIndex (low, _) i = fromInteger (i - low)

-- | An 'index' whose error shows the index. Takes the type's name.
showingIndex :: (Ix a, Show a) => String -> (a, a) -> a -> Int
showingIndex name bounds i =
  if inRange bounds i then unsafeIndex bounds i else outOfRange name bounds i

outOfRange :: Show a => String -> (a, a) -> a -> Int
outOfRange name bounds i =
  errorWithoutStackTrace $
    "Ix{" ++ name ++ "}.index: Index (" ++ show i ++ ") out of range (" ++ show bounds ++ ")"
{-# NOINLINE outOfRange #-}

deriving instance Ix Bool
deriving instance Ix Ordering

instance Ix () where
  range ((), ()) = [()]
  inRange ((), ()) () = True
  unsafeIndex ((), ()) () = 0

instance (Ix a, Ix b) => Ix (a, b) where
  range ((l1, l2), (h1, h2)) = [(i1, i2) | i1 <- range (l1, h1), i2 <- range (l2, h2)]
  inRange ((l1, l2), (h1, h2)) (i1, i2) = inRange (l1, h1) i1 && inRange (l2, h2) i2
  unsafeIndex ((l1, l2), (h1, h2)) (i1, i2) = inner (l2, h2) i2 (unsafeIndex (l1, h1) i1)

instance (Ix a, Ix b, Ix c) => Ix (a, b, c) where
  range ((l1, l2, l3), (h1, h2, h3)) =
    [(i1, i2, i3) | i1 <- range (l1, h1), i2 <- range (l2, h2), i3 <- range (l3, h3)]
  inRange ((l1, l2, l3), (h1, h2, h3)) (i1, i2, i3) =
    inRange (l1, h1) i1 && inRange (l2, h2) i2 && inRange (l3, h3) i3
  unsafeIndex ((l1, l2, l3), (h1, h2, h3)) (i1, i2, i3) =
    inner (l3, h3) i3 (inner (l2, h2) i2 (unsafeIndex (l1, h1) i1))

-- | Adds a dimension to the position in the outer ones.
inner :: Ix a => (a, a) -> a -> Int -> Int
inner bounds i outer = outer * unsafeRangeSize bounds + unsafeIndex bounds i
