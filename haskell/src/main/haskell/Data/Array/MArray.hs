-- | Mutable arrays of any representation, in any monad that has them. Every index is checked.
module Data.Array.MArray
  ( module Data.Ix, MArray (getBounds, newArray, newArray_)
  , newListArray, readArray, writeArray, mapArray, mapIndices, getElems, getAssocs, freeze, thaw
  ) where

import Base.Array
import Base.Array.Mutable
import Base.Ix (Ix (offset))
import Control.Monad (when)
import Data.Array.IArray (listArray)
import Data.Ix

newListArray :: (MArray a e m, Ix i) => (i, i) -> [e] -> m (a i e)
newListArray extent list = do
  new <- newArray_ extent
  size <- getNumElements new
  let go k rest = when (k < size) $ case rest of
        [] -> return ()
        x : others -> unsafeWrite new k x >> go (k + 1) others
  new <$ go 0 list

readArray :: (MArray a e m, Ix i) => a i e -> i -> m e
readArray a i = located a i (unsafeRead a)

writeArray :: (MArray a e m, Ix i) => a i e -> i -> e -> m ()
writeArray a i x = located a i (\k -> unsafeWrite a k x)

located :: (MArray a e m, Ix i) => a i e -> i -> (Int -> m r) -> m r
located a i use = do
  extent <- getBounds a
  size <- getNumElements a
  use $! offset extent size i

mapArray :: (MArray a e' m, MArray a e m, Ix i) => (e' -> e) -> a i e' -> m (a i e)
mapArray f old = getBounds old >>= \extent -> generate extent (fmap f . unsafeRead old)

mapIndices :: (MArray a e m, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> m (a i e)
mapIndices extent f old = do
  new <- newArray_ extent
  new <$ mapM_ (\i -> readArray old (f i) >>= writeArray new i) (range extent)

generate :: (MArray a e m, Ix i) => (i, i) -> (Int -> m e) -> m (a i e)
generate extent valueAt = do
  new <- newArray_ extent
  size <- getNumElements new
  new <$ upTo size (\k -> valueAt k >>= unsafeWrite new k)

getElems :: (MArray a e m, Ix i) => a i e -> m [e]
getElems a = getNumElements a >>= go []
  where
    go done k = if k == 0 then return done else unsafeRead a (k - 1) >>= \x -> go (x : done) (k - 1)

getAssocs :: (MArray a e m, Ix i) => a i e -> m [(i, e)]
getAssocs a = zip . range <$> getBounds a <*> getElems a

freeze :: (Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
freeze old = do
  extent <- getBounds old
  copy <- generate extent (unsafeRead old)
  shared <- lend (copy `asTypeOf` old)
  maybe (listArray extent <$> getElems old) return (adopt shared)

thaw :: (Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
thaw a = generate (bounds a) (\k -> element a k return)
