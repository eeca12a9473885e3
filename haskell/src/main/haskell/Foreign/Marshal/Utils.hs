-- | Single values, optional ones and plain bytes outside the heap.
module Foreign.Marshal.Utils
  ( with, new, fromBool, toBool, maybeNew, maybeWith, maybePeek, withMany
  , copyBytes, moveBytes, fillBytes
  ) where

import Base.Pointer (Ptr (..))
import qualified Base.Pointer as Pointer
import Data.Word (Word8)
import Foreign.Marshal.Alloc (alloca, malloc)
import Foreign.Ptr (nullPtr)
import Foreign.Storable (Storable (poke))

with :: Storable a => a -> (Ptr a -> IO b) -> IO b
with x use = alloca (\p -> poke p x >> use p)

new :: Storable a => a -> IO (Ptr a)
new x = malloc >>= \p -> p <$ poke p x

fromBool :: Num a => Bool -> a
fromBool x = if x then 1 else 0

toBool :: (Eq a, Num a) => a -> Bool
toBool n = n /= 0

maybeNew :: (a -> IO (Ptr b)) -> Maybe a -> IO (Ptr b)
maybeNew make x = maybe (return nullPtr) make x

maybeWith :: (a -> (Ptr b -> IO c) -> IO c) -> Maybe a -> (Ptr b -> IO c) -> IO c
maybeWith lend x use = maybe (use nullPtr) (`lend` use) x

maybePeek :: (Ptr a -> IO b) -> Ptr a -> IO (Maybe b)
maybePeek fetch p = if p == nullPtr then return Nothing else Just <$> fetch p

withMany :: (a -> (b -> r) -> r) -> [a] -> ([b] -> r) -> r
withMany _ [] use = use []
withMany lend (x : xs) use = lend x (\y -> withMany lend xs (\ys -> use (y : ys)))

copyBytes, moveBytes :: Ptr a -> Ptr a -> Int -> IO ()
copyBytes = moveBytes
moveBytes (Ptr to) (Ptr from) count = Pointer.moveBytes to from count

fillBytes :: Ptr a -> Word8 -> Int -> IO ()
fillBytes (Ptr address) byte count = Pointer.setBytes address (fromIntegral byte) count
