-- | Pointers with finalisers, which run newest first once the program no longer holds the pointer.
module Foreign.ForeignPtr
  ( ForeignPtr, FinalizerPtr, FinalizerEnvPtr
  , newForeignPtr, newForeignPtr_, newForeignPtrEnv
  , addForeignPtrFinalizer, addForeignPtrFinalizerEnv, finalizeForeignPtr
  , withForeignPtr, touchForeignPtr, castForeignPtr, plusForeignPtr
  , mallocForeignPtr, mallocForeignPtrBytes, mallocForeignPtrArray, mallocForeignPtrArray0
  ) where

import Base.Allocation
import Base.Finalisers
import Base.ForeignPtr
import Base.Pointer
import Foreign.Marshal.Alloc (free)
import Foreign.Ptr (castPtr, nullPtr, plusPtr)
import Foreign.Storable (Storable (alignment))

type FinalizerPtr a = FunPtr (Ptr a -> IO ())
type FinalizerEnvPtr env a = FunPtr (Ptr env -> Ptr a -> IO ())

newForeignPtr :: FinalizerPtr a -> Ptr a -> IO (ForeignPtr a)
newForeignPtr finaliser p = newForeignPtr_ p >>= \fp -> fp <$ addForeignPtrFinalizer finaliser fp

newForeignPtrEnv :: FinalizerEnvPtr env a -> Ptr env -> Ptr a -> IO (ForeignPtr a)
newForeignPtrEnv finaliser env p =
  newForeignPtr_ p >>= \fp -> fp <$ addForeignPtrFinalizerEnv finaliser env fp

addForeignPtrFinalizer :: FinalizerPtr a -> ForeignPtr a -> IO ()
addForeignPtrFinalizer (FunPtr !function) fp = attach (\(Ptr p) -> callFinaliser function p) fp

addForeignPtrFinalizerEnv :: FinalizerEnvPtr env a -> Ptr env -> ForeignPtr a -> IO ()
addForeignPtrFinalizerEnv (FunPtr !function) (Ptr !env) fp =
  attach (\(Ptr p) -> callFinaliserWith function env p) fp

finalizeForeignPtr, touchForeignPtr :: ForeignPtr a -> IO ()
finalizeForeignPtr (ForeignPtr _ token) = finalise token
touchForeignPtr (ForeignPtr _ token) = touch token

withForeignPtr :: ForeignPtr a -> (Ptr a -> IO b) -> IO b
withForeignPtr (ForeignPtr p token) use = keeping token (use p)

castForeignPtr :: ForeignPtr a -> ForeignPtr b
castForeignPtr (ForeignPtr p token) = ForeignPtr (castPtr p) token

plusForeignPtr :: ForeignPtr a -> Int -> ForeignPtr b
plusForeignPtr (ForeignPtr p token) bytes = ForeignPtr (p `plusPtr` bytes) token

mallocForeignPtr :: Storable a => IO (ForeignPtr a)
mallocForeignPtr = mallocForeignPtrArray 1

mallocForeignPtrBytes :: Int -> IO (ForeignPtr a)
mallocForeignPtrBytes size = managed size 1

mallocForeignPtrArray, mallocForeignPtrArray0 :: forall a. Storable a => Int -> IO (ForeignPtr a)
mallocForeignPtrArray count =
  managed (bytesFor (nullPtr :: Ptr a) count) (alignment (undefined :: a))
mallocForeignPtrArray0 count = mallocForeignPtrArray (count + 1)

-- | Takes a size and an alignment. The block is freed by the oldest finaliser, so that all the
-- others can still read it.
managed :: Int -> Int -> IO (ForeignPtr a)
managed size unit
  | size < 0 = errorWithoutStackTrace "mallocForeignPtrBytes: size must be >= 0"
  | otherwise = do
      weigh size
      block <- obtainAligned "mallocForeignPtrBytes" size unit
      fp <- newForeignPtr_ (block `alignedIn` unit)
      fp <$ attach (\_ -> free block) fp
