-- | Pointers whose finalisers are written in Haskell.
module Foreign.Concurrent (newForeignPtr, addForeignPtrFinalizer) where

import Base.ForeignPtr
import Foreign.Ptr (Ptr)

newForeignPtr :: Ptr a -> IO () -> IO (ForeignPtr a)
newForeignPtr p finaliser = newForeignPtr_ p >>= \fp -> fp <$ addForeignPtrFinalizer fp finaliser

addForeignPtrFinalizer :: ForeignPtr a -> IO () -> IO ()
addForeignPtrFinalizer fp finaliser = attach (const finaliser) fp
