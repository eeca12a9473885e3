-- | Lists as arrays outside the heap. A function whose name ends in 0 has an element more, which
-- marks the end.
module Foreign.Marshal.Array
  ( mallocArray, mallocArray0, callocArray, callocArray0, allocaArray, allocaArray0
  , reallocArray, reallocArray0
  , peekArray, peekArray0, pokeArray, pokeArray0, lengthArray0
  , newArray, newArray0, withArray, withArray0, withArrayLen, withArrayLen0
  , copyArray, moveArray, advancePtr
  ) where

import Base.Allocation (bytesFor)
import Foreign.Marshal.Alloc
import Foreign.Marshal.Utils (moveBytes)
import Foreign.Ptr
import Foreign.Storable

-- Allocating

mallocArray, mallocArray0, callocArray, callocArray0 :: forall a. Storable a => Int -> IO (Ptr a)
mallocArray count = mallocBytes (bytesFor (nullPtr :: Ptr a) count)
mallocArray0 count = mallocArray (count + 1)
callocArray count = callocBytes (bytesFor (nullPtr :: Ptr a) count)
callocArray0 count = callocArray (count + 1)

allocaArray, allocaArray0 :: forall a b. Storable a => Int -> (Ptr a -> IO b) -> IO b
allocaArray count use =
  allocaBytesAligned (bytesFor (nullPtr :: Ptr a) count) (alignment (undefined :: a)) use
allocaArray0 count use = allocaArray (count + 1) use

reallocArray, reallocArray0 :: Storable a => Ptr a -> Int -> IO (Ptr a)
reallocArray p count = reallocBytes p (bytesFor p count)
reallocArray0 p count = reallocArray p (count + 1)

-- Reading and writing

-- | Starts from the end, and so needs no stack.
peekArray :: Storable a => Int -> Ptr a -> IO [a]
peekArray count p = go count []
  where
    go k later
      | k <= 0 = return later
      | otherwise = peekElemOff p (k - 1) >>= \x -> go (k - 1) (x : later)

peekArray0 :: (Storable a, Eq a) => a -> Ptr a -> IO [a]
peekArray0 marker p = lengthArray0 marker p >>= \count -> peekArray count p

lengthArray0 :: (Storable a, Eq a) => a -> Ptr a -> IO Int
lengthArray0 marker p = go 0
  where go !k = peekElemOff p k >>= \x -> if x == marker then return k else go (k + 1)

pokeArray :: Storable a => Ptr a -> [a] -> IO ()
pokeArray p xs = pokeThen (\_ -> return ()) p xs

pokeArray0 :: Storable a => a -> Ptr a -> [a] -> IO ()
pokeArray0 marker p xs = pokeThen (\count -> pokeElemOff p count marker) p xs

-- | First takes what to do with the number of elements.
pokeThen :: Storable a => (Int -> IO ()) -> Ptr a -> [a] -> IO ()
pokeThen finish p = go 0
  where
    go !k [] = finish k
    go k (x : xs) = pokeElemOff p k x >> go (k + 1) xs

-- Both at once

newArray :: Storable a => [a] -> IO (Ptr a)
newArray xs = mallocArray (length xs) >>= \p -> p <$ pokeArray p xs

newArray0 :: Storable a => a -> [a] -> IO (Ptr a)
newArray0 marker xs = mallocArray0 (length xs) >>= \p -> p <$ pokeArray0 marker p xs

withArray :: Storable a => [a] -> (Ptr a -> IO b) -> IO b
withArray xs use = withArrayLen xs (const use)

withArray0 :: Storable a => a -> [a] -> (Ptr a -> IO b) -> IO b
withArray0 marker xs use = withArrayLen0 marker xs (const use)

withArrayLen :: Storable a => [a] -> (Int -> Ptr a -> IO b) -> IO b
withArrayLen xs use = allocaArray count (\p -> pokeArray p xs >> use count p)
  where count = length xs

withArrayLen0 :: Storable a => a -> [a] -> (Int -> Ptr a -> IO b) -> IO b
withArrayLen0 marker xs use = allocaArray0 count (\p -> pokeArray0 marker p xs >> use count p)
  where count = length xs

-- Copying

copyArray, moveArray :: Storable a => Ptr a -> Ptr a -> Int -> IO ()
copyArray = moveArray
moveArray to from count = moveBytes to from (advancePtr to count `minusPtr` to)

advancePtr :: forall a. Storable a => Ptr a -> Int -> Ptr a
advancePtr p count = p `plusPtr` (count * sizeOf (undefined :: a))
