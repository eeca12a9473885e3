{-# LANGUAGE UndecidableInstances #-}

-- | The class of mutable arrays, and its four instances.
module Base.Array.Mutable
  ( MArray (..), STArray (..), STUArray (..), IOArray (..), IOUArray (..)
  ) where

import Base.Array
import Base.Prim (sameBytes, sameCells)
import Base.ST
import Data.Ix (Ix)

class Monad m => MArray a e m where
  getBounds :: Ix i => a i e -> m (i, i)
  getNumElements :: Ix i => a i e -> m Int
  newArray :: Ix i => (i, i) -> e -> m (a i e)

  newArray_, unsafeNewArray_ :: Ix i => (i, i) -> m (a i e)
  newArray_ extent = newArray extent (errorWithoutStackTrace "MArray: undefined array element")
  unsafeNewArray_ extent = newArray_ extent

  unsafeRead :: Ix i => a i e -> Int -> m e
  unsafeWrite :: Ix i => a i e -> Int -> e -> m ()

  -- | These two let an array be frozen and thawed in place. Programs do not see them.
  lend :: a i e -> m (Shared i e)
  lend _ = return Unshared
  borrow :: Shared i e -> Maybe (m (a i e))
  borrow _ = Nothing

newtype STArray s i e = STArray (Array i e)
newtype STUArray s i e = STUArray (UArray i e)
newtype IOArray i e = IOArray (Array i e)
newtype IOUArray i e = IOUArray (UArray i e)

made :: (IArray a e, Ix i) => (a i e -> b) -> (i, i) -> Maybe e -> IO b
made wrapper extent initial = fresh extent initial >>= \a -> return $! wrapper a

instance MArray (STArray s) e (ST s) where
  getBounds (STArray a) = return $! bounds a
  getNumElements (STArray a) = return $! numElements a
  newArray extent x = ST (made STArray extent (Just x))
  unsafeRead (STArray a) k = ST (fetch a k)
  unsafeWrite (STArray a) k x = ST (store a k x)
  lend (STArray a) = return (share a)
  borrow shared = return . STArray <$> adopt shared

instance IArray UArray e => MArray (STUArray s) e (ST s) where
  getBounds (STUArray a) = return $! bounds a
  getNumElements (STUArray a) = return $! numElements a
  newArray extent x = ST (made STUArray extent (Just x))
  newArray_ extent = ST (made STUArray extent Nothing)
  unsafeRead (STUArray a) k = ST (fetch a k)
  unsafeWrite (STUArray a) k x = ST (store a k x)
  lend (STUArray a) = return (share a)
  borrow shared = return . STUArray <$> adopt shared

instance MArray IOArray e IO where
  getBounds (IOArray a) = return $! bounds a
  getNumElements (IOArray a) = return $! numElements a
  newArray extent x = made IOArray extent (Just x)
  unsafeRead (IOArray a) k = fetch a k
  unsafeWrite (IOArray a) k x = store a k x
  lend (IOArray a) = return (share a)
  borrow shared = return . IOArray <$> adopt shared

instance IArray UArray e => MArray IOUArray e IO where
  getBounds (IOUArray a) = return $! bounds a
  getNumElements (IOUArray a) = return $! numElements a
  newArray extent x = made IOUArray extent (Just x)
  newArray_ extent = made IOUArray extent Nothing
  unsafeRead (IOUArray a) k = fetch a k
  unsafeWrite (IOUArray a) k x = store a k x
  lend (IOUArray a) = return (share a)
  borrow shared = return . IOUArray <$> adopt shared

instance Eq (STArray s i e) where STArray a == STArray b = isSameArray a b
instance Eq (STUArray s i e) where STUArray a == STUArray b = isSameUArray a b
instance Eq (IOArray i e) where IOArray a == IOArray b = isSameArray a b
instance Eq (IOUArray i e) where IOUArray a == IOUArray b = isSameUArray a b

isSameArray :: Array i e -> Array i e -> Bool
isSameArray (Array _ _ _ one) (Array _ _ _ other) = sameCells one other /= 0

isSameUArray :: UArray i e -> UArray i e -> Bool
isSameUArray (UArray _ _ _ one) (UArray _ _ _ other) = sameBytes one other /= 0
