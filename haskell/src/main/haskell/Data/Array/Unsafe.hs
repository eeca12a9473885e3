-- | Arrays that share their memory with one of another type. Where the two do not hold their
-- elements in the same way, freezing and thawing make a copy.
module Data.Array.Unsafe
  ( unsafeFreeze, unsafeThaw, castSTUArray, castIOUArray, unsafeForeignPtrToStorableArray
  ) where

import Base.Array
import Base.Array.Mutable
import Base.Array.Storable (unsafeForeignPtrToStorableArray)
import Base.Prim (unsafeCoerce)
import Base.ST (ST)
import Data.Array.MArray
import Data.Maybe (fromMaybe)

unsafeFreeze :: (Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
unsafeFreeze a = lend a >>= maybe (freeze a) return . adopt

unsafeThaw :: (Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
unsafeThaw a = fromMaybe (thaw a) (borrow (share a))

castSTUArray :: STUArray s i a -> ST s (STUArray s i b)
castSTUArray a = return (unsafeCoerce a)

castIOUArray :: IOUArray i a -> IO (IOUArray i b)
castIOUArray a = return (unsafeCoerce a)
