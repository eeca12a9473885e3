-- | Taking a pointer out of the care of its finalisers.
module Foreign.ForeignPtr.Unsafe (unsafeForeignPtrToPtr) where

import Base.ForeignPtr (unsafeForeignPtrToPtr)
