-- | Variables in 'ST'.
module Data.STRef (STRef, newSTRef, readSTRef, writeSTRef, modifySTRef, modifySTRef') where

import Base.Prim
import Base.ST

newtype STRef s a = STRef (Cells a)

instance Eq (STRef s a) where
  STRef one == STRef other = sameCells one other /= 0

newSTRef :: a -> ST s (STRef s a)
newSTRef x = ST (newCells 1 x) >>= \cells -> return $! STRef cells

readSTRef :: STRef s a -> ST s a
readSTRef (STRef cells) = ST (readCell cells 0)

writeSTRef :: STRef s a -> a -> ST s ()
writeSTRef (STRef cells) x = ST (writeCell cells 0 x)

modifySTRef, modifySTRef' :: STRef s a -> (a -> a) -> ST s ()
modifySTRef ref f = readSTRef ref >>= \x -> writeSTRef ref (f x)
modifySTRef' ref f = readSTRef ref >>= \x -> writeSTRef ref $! f x
