-- | Mutable arrays whose elements are outside the heap, where C can reach them.
module Base.Array.Storable
  ( StorableArray, withStorableArray, touchStorableArray, unsafeForeignPtrToStorableArray
  ) where

import Base.Array (upTo)
import Base.Array.Mutable (MArray (..))
import Data.Ix (Ix (rangeSize))
import Foreign.ForeignPtr
import Foreign.ForeignPtr.Unsafe (unsafeForeignPtrToPtr)
import Foreign.Ptr (Ptr)
import Foreign.Storable

-- | Has its bounds, and the number of its elements.
data StorableArray i e = StorableArray !i !i !Int !(ForeignPtr e)

instance Storable e => MArray StorableArray e IO where
  getBounds (StorableArray low high _ _) = return (low, high)
  getNumElements (StorableArray _ _ size _) = return size
  newArray extent x = do
    new <- newArray_ extent
    size <- getNumElements new
    new <$ upTo size (\k -> unsafeWrite new k x)
  newArray_ extent =
    mallocForeignPtrArray (rangeSize extent) >>= \fp -> unsafeForeignPtrToStorableArray fp extent
  unsafeRead a k = peekElemOff (startOf a) k <* touchStorableArray a
  unsafeWrite a k x = pokeElemOff (startOf a) k x <* touchStorableArray a

startOf :: StorableArray i e -> Ptr e
startOf (StorableArray _ _ _ fp) = unsafeForeignPtrToPtr fp

withStorableArray :: StorableArray i e -> (Ptr e -> IO a) -> IO a
withStorableArray (StorableArray _ _ _ fp) use = withForeignPtr fp use

touchStorableArray :: StorableArray i e -> IO ()
touchStorableArray (StorableArray _ _ _ fp) = touchForeignPtr fp

unsafeForeignPtrToStorableArray :: Ix i => ForeignPtr e -> (i, i) -> IO (StorableArray i e)
unsafeForeignPtrToStorableArray fp extent@(low, high) =
  return $! StorableArray low high (rangeSize extent) fp
