-- | Blocks of memory that are all freed together.
module Foreign.Marshal.Pool
  ( Pool, newPool, freePool, withPool
  , pooledMalloc, pooledMallocBytes, pooledMallocArray, pooledMallocArray0
  , pooledRealloc, pooledReallocBytes, pooledReallocArray, pooledReallocArray0
  , pooledNew, pooledNewArray, pooledNewArray0
  ) where

import Base.Allocation (bytesFor)
import Base.Exception (releasing)
import Control.Monad (unless)
import Data.IORef
import Data.List (delete)
import Foreign.Marshal.Alloc
import Foreign.Marshal.Array (pokeArray, pokeArray0)
import Foreign.Ptr
import Foreign.Storable

newtype Pool = Pool (IORef [Ptr ()])

newPool :: IO Pool
newPool = Pool <$> newIORef []

freePool :: Pool -> IO ()
freePool (Pool blocks) = readIORef blocks >>= mapM_ free >> writeIORef blocks []

withPool :: (Pool -> IO b) -> IO b
withPool use = newPool >>= \pool -> use pool `releasing` freePool pool

pooledMalloc :: Storable a => Pool -> IO (Ptr a)
pooledMalloc pool = pooledMallocArray pool 1

pooledMallocBytes :: Pool -> Int -> IO (Ptr a)
pooledMallocBytes (Pool blocks) size = do
  block <- mallocBytes size
  castPtr block <$ modifyIORef' blocks (block :)

pooledMallocArray, pooledMallocArray0 :: forall a. Storable a => Pool -> Int -> IO (Ptr a)
pooledMallocArray pool count = pooledMallocBytes pool (bytesFor (nullPtr :: Ptr a) count)
pooledMallocArray0 pool count = pooledMallocArray pool (count + 1)

pooledRealloc :: Storable a => Pool -> Ptr a -> IO (Ptr a)
pooledRealloc pool p = pooledReallocArray pool p 1

pooledReallocBytes :: Pool -> Ptr a -> Int -> IO (Ptr a)
pooledReallocBytes (Pool blocks) p size = do
  held <- readIORef blocks
  unless (castPtr p `elem` held) (fail "pointer not in pool")
  block <- reallocBytes (castPtr p) size
  castPtr block <$ writeIORef blocks (block : delete (castPtr p) held)

pooledReallocArray, pooledReallocArray0 :: Storable a => Pool -> Ptr a -> Int -> IO (Ptr a)
pooledReallocArray pool p count = pooledReallocBytes pool p (bytesFor p count)
pooledReallocArray0 pool p count = pooledReallocArray pool p (count + 1)

pooledNew :: Storable a => Pool -> a -> IO (Ptr a)
pooledNew pool x = pooledMalloc pool >>= \p -> p <$ poke p x

pooledNewArray :: Storable a => Pool -> [a] -> IO (Ptr a)
pooledNewArray pool xs = pooledMallocArray pool (length xs) >>= \p -> p <$ pokeArray p xs

pooledNewArray0 :: Storable a => Pool -> a -> [a] -> IO (Ptr a)
pooledNewArray0 pool marker xs =
  pooledMallocArray0 pool (length xs) >>= \p -> p <$ pokeArray0 marker p xs
