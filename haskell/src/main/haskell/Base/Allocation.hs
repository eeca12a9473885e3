-- | What the modules that allocate outside the heap have in common.
module Base.Allocation (bytesFor, obtain, obtainAligned, alignedIn, resize) where

import Base.Ending (say, stop)
import Base.IOError (IOErrorType (ResourceExhausted), plainError)
import Base.Pointer
import Base.Prim (ifCatching, multiplyOverflows)
import Foreign.Ptr (alignPtr)
import Foreign.Storable (Storable (..))

-- | The size of so many elements of the type pointed to. If that overflows it is negative, so that
-- the allocation fails and does not give a small block.
bytesFor :: forall a. Storable a => Ptr a -> Int -> Int
bytesFor _ count = if multiplyOverflows count size then -1 else count * size
  where size = sizeOf (undefined :: a)

-- | Takes the name of the operation, for its message, and a size. Never gives a null pointer.
obtain :: String -> Int -> IO (Ptr a)
obtain location size = resize location (Ptr nullAddress) size

-- | If it fails, the old block is left as it was.
resize :: String -> Ptr a -> Int -> IO (Ptr b)
resize location (Ptr old) size = do
  new <- if size < 0 then return nullAddress else reallocate old (max 1 size)
  if new == nullAddress then exhausted location else return (Ptr new)

-- | Where nothing could catch it, the text is all that is needed of an 'IOError'.
exhausted :: String -> IO a
exhausted location =
  ifCatching
    (ioError (plainError ResourceExhausted location "out of memory"))
    (say location >> say ": resource exhausted (out of memory)" >> stop)
{-# NOINLINE exhausted #-}

-- | Takes a size and an alignment, and gives a block in which 'alignedIn' finds that much room.
obtainAligned :: String -> Int -> Int -> IO (Ptr a)
obtainAligned location size unit =
  obtain location (if unit <= naturalAlignment || size < 0 then size else size + unit)

alignedIn :: Ptr a -> Int -> Ptr a
alignedIn block unit = if unit <= naturalAlignment then block else alignPtr block unit

-- | That of every block.
naturalAlignment :: Int
naturalAlignment = 8
