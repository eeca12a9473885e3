-- | Blocks of memory outside the heap, which never move.
module Foreign.Marshal.Alloc
  ( alloca, allocaBytes, allocaBytesAligned
  , malloc, mallocBytes, calloc, callocBytes, realloc, reallocBytes, free, finalizerFree
  ) where

import Base.Allocation
import Base.Exception (releasing)
import Base.Pointer
import Foreign.Ptr (nullPtr)
import Foreign.Storable (Storable (..))

alloca :: forall a b. Storable a => (Ptr a -> IO b) -> IO b
alloca use = allocaBytesAligned (sizeOf (undefined :: a)) (alignment (undefined :: a)) use

allocaBytes :: Int -> (Ptr a -> IO b) -> IO b
allocaBytes size use = allocaBytesAligned size 1 use

allocaBytesAligned :: Int -> Int -> (Ptr a -> IO b) -> IO b
allocaBytesAligned size unit use = do
  block <- obtainAligned "alloca" size unit
  (use $! block `alignedIn` unit) `releasing` free block

malloc, calloc :: forall a. Storable a => IO (Ptr a)
malloc = mallocBytes (sizeOf (undefined :: a))
calloc = callocBytes (sizeOf (undefined :: a))

mallocBytes, callocBytes :: Int -> IO (Ptr a)
mallocBytes size = obtain "malloc" size
callocBytes size = obtain "calloc" size >>= \p@(Ptr address) -> p <$ setBytes address 0 size

realloc :: forall a b. Storable b => Ptr a -> IO (Ptr b)
realloc p = resize "realloc" p (sizeOf (undefined :: b))

reallocBytes :: Ptr a -> Int -> IO (Ptr a)
reallocBytes p size = if size == 0 then nullPtr <$ free p else resize "realloc" p size

free :: Ptr a -> IO ()
free (Ptr address) = release address

finalizerFree :: FunPtr (Ptr a -> IO ())
finalizerFree = FunPtr releaseFunction
