-- | The two ways in which an array holds its elements, and the class that hides the difference.
--
-- An immutable array is written only while it is being built. A mutable one is the same object
-- under another type, so to freeze one in place costs nothing.
module Base.Array
  ( Array (..), UArray (..), IArray (..), Shared (..)
  , fresh, mapped, position, unsafeAt, element, elems, upTo
  ) where

import Base.Array.Unboxed (Unboxed (..), zeroedBytes)
import Base.Ix (Ix (..))
import Base.Prim
import Control.Monad (when)
import System.IO.Unsafe (unsafePerformIO)

-- | The bounds, the number of elements, and the elements.
data Array i e = Array !i !i !Int !(Cells e)

data UArray i e = UArray !i !i !Int !Bytes

-- | An array's memory, offered to another type of array.
data Shared i e = SharedCells (Array i e) | SharedBytes (UArray i e) | Unshared

class IArray a e where
  bounds :: a i e -> (i, i)
  numElements :: a i e -> Int

  -- | Takes the bounds, the number of elements, and perhaps a value for all of them.
  create :: (i, i) -> Int -> Maybe e -> IO (a i e)

  -- | Neither checks its position.
  fetch :: a i e -> Int -> IO e
  store :: a i e -> Int -> e -> IO ()

  share :: a i e -> Shared i e
  adopt :: Shared i e -> Maybe (a i e)

instance IArray Array e where
  bounds (Array low high _ _) = (low, high)
  numElements (Array _ _ size _) = size
  create (low, high) size initial = do
    cells <- maybe (newCells size missing) (newCells size) initial
    return $! Array low high size cells
  fetch (Array _ _ _ cells) k = readCell cells k
  store (Array _ _ _ cells) k x = writeCell cells k x
  share = SharedCells
  adopt shared = case shared of SharedCells a -> Just a; _ -> Nothing

missing :: e
missing = errorWithoutStackTrace "(Array.!): undefined array element"
{-# NOINLINE missing #-}

instance Unboxed e => IArray UArray e where
  bounds (UArray low high _ _) = (low, high)
  numElements (UArray _ _ size _) = size
  create (low, high) size initial = do
    bytes <- zeroedBytes size (bitsEach initial)
    mapM_ (\ !x -> upTo size (\k -> poke bytes k x)) initial
    return $! UArray low high size bytes
  fetch (UArray _ _ _ bytes) k = peek bytes k
  store (UArray _ _ _ bytes) k x = poke bytes k x
  share = SharedBytes
  adopt shared = case shared of SharedBytes a -> Just a; _ -> Nothing

fresh :: (IArray a e, Ix i) => (i, i) -> Maybe e -> IO (a i e)
fresh extent initial
  | size < 0 = errorWithoutStackTrace "Negative range size"
  | otherwise = create extent size initial
  where
    size = rangeSize extent

mapped :: (IArray a e, IArray b f) => (e -> f) -> a i e -> IO (b i f)
mapped f old = do
  new <- create (bounds old) (numElements old) Nothing
  new <$ upTo (numElements old) (\k -> fetch old k >>= store new k . f)

-- | Where an index is among the elements. It is checked.
position :: (IArray a e, Ix i) => a i e -> i -> Int
position a i = offset (bounds a) (numElements a) i

unsafeAt :: (IArray a e, Ix i) => a i e -> Int -> e
unsafeAt a k = unsafePerformIO (fetch a k)

-- | Fetches an element at once, but does not evaluate it. What uses it does not hold the array.
element :: IArray a e => a i e -> Int -> (e -> r) -> r
element a k use = unsafePerformIO (use <$> fetch a k)

elems :: IArray a e => a i e -> [e]
elems !a = go 0
  where
    go k = if k < numElements a then element a k (: go (k + 1)) else []

-- | Acts for each position below a size.
upTo :: Monad m => Int -> (Int -> m ()) -> m ()
upTo size act = go 0
  where
    go k = when (k < size) (act k >> go (k + 1))
