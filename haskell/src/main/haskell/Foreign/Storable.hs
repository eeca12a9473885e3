-- | The types whose values can be kept at an address, laid out as C has them.
module Foreign.Storable (Storable (..)) where

import Base.Pointer
import Base.Prim
import Base.Sized
import Base.Sized.Halves (Halves (..))
import Base.Sized.Types
import Data.Complex (Complex (..))
import Data.Functor.Const (Const (..))
import Data.Functor.Identity (Identity (..))
import Data.Ord (Down (..))
import Data.Ratio (Ratio, denominator, numerator, (%))

class Storable a where
  -- | Neither evaluates its argument.
  sizeOf, alignment :: a -> Int

  peekElemOff :: Ptr a -> Int -> IO a
  pokeElemOff :: Ptr a -> Int -> a -> IO ()
  peekElemOff p k = peekByteOff p (k * sizeOf (undefined :: a))
  pokeElemOff p k x = pokeByteOff p (k * sizeOf x) x

  peekByteOff :: Ptr b -> Int -> IO a
  pokeByteOff :: Ptr b -> Int -> a -> IO ()
  peekByteOff (Ptr address) bytes = peek (Ptr (plusAddress address bytes))
  pokeByteOff (Ptr address) bytes x = poke (Ptr (plusAddress address bytes)) x

  peek :: Ptr a -> IO a
  poke :: Ptr a -> a -> IO ()
  peek p = peekElemOff p 0
  poke p x = pokeElemOff p 0 x

instance Storable () where
  sizeOf _ = 0
  alignment _ = 1
  peek _ = return ()
  poke _ _ = return ()

-- | As C's @int@.
instance Storable Bool where
  sizeOf _ = 4
  alignment = sizeOf
  peek (Ptr address) = peekInteger address 4 >>= \n -> return $! n /= 0
  poke (Ptr address) x = pokeInteger address 4 (fromEnum x)

instance Storable Char where
  sizeOf _ = 4
  alignment = sizeOf
  peek (Ptr address) = peekInteger address 4 >>= \code -> return $! unsafeChr code
  poke (Ptr address) c = pokeInteger address 4 (ord c)

-- Numbers

instance Storable Int where
  sizeOf _ = shiftRightInt intBits 3
  alignment = sizeOf
  peek (Ptr address) = peekInteger address (sizeOf (0 :: Int))
  poke (Ptr address) n = pokeInteger address (sizeOf n) n

deriving instance Storable Word

instance Storable Double where
  sizeOf _ = 8
  alignment = sizeOf
  peek (Ptr address) = peekReal address 8
  poke (Ptr address) x = pokeReal address 8 x

instance Storable Float where
  sizeOf _ = 4
  alignment = sizeOf
  peek (Ptr address) = peekReal address 4 >>= \x -> return $! Float x
  poke (Ptr address) (Float x) = pokeReal address 4 x

instance Width t => Storable (Sized t) where
  sizeOf x = shiftRightInt (width x) 3
  alignment = sizeOf
  peek p@(Ptr address)
    | isSplit sample = do
        low <- peekByteOff p lowHalf
        high <- peekByteOff p highHalf
        return $! joined (Halves high low)
    | otherwise = peekInteger address (sizeOf sample) >>= \n -> return $! wrap (Sized n)
    where
      sample = Sized 0 :: Sized t
  poke p@(Ptr address) x@(Sized n)
    | isSplit x, Halves high low <- halves x =
        pokeByteOff p lowHalf low >> pokeByteOff p highHalf high
    | otherwise = pokeInteger address (sizeOf x) n

-- | Where each is within 64 bits.
lowHalf, highHalf :: Int
lowHalf = if isBigEndian then 4 else 0
highHalf = 4 - lowHalf

deriving instance Storable Int8
deriving instance Storable Int16
deriving instance Storable Int32
deriving instance Storable Int64
deriving instance Storable Word8
deriving instance Storable Word16
deriving instance Storable Word32
deriving instance Storable Word64

-- Pointers

instance Storable Address where
  sizeOf _ = addressBytes
  alignment = sizeOf
  peek (Ptr address) = peekAddress address
  poke (Ptr address) x = pokeAddress address x

deriving instance Storable (Ptr a)
deriving instance Storable (FunPtr a)
deriving instance Storable (StablePtr a)

-- Wrappers and pairs

deriving instance Storable a => Storable (Const a b)
deriving instance Storable a => Storable (Down a)
deriving instance Storable a => Storable (Identity a)

instance Storable a => Storable (Complex a) where
  sizeOf _ = 2 * sizeOf (undefined :: a)
  alignment _ = alignment (undefined :: a)
  peek p = peekPair (:+) p
  poke p (x :+ y) = pokePair p x y

instance (Storable a, Integral a) => Storable (Ratio a) where
  sizeOf _ = 2 * sizeOf (undefined :: a)
  alignment _ = alignment (undefined :: a)
  peek p = peekPair (%) p
  poke p r = pokePair p (numerator r) (denominator r)

peekPair :: Storable a => (a -> a -> pair) -> Ptr pair -> IO pair
peekPair join (Ptr address) = join <$> peek (Ptr address) <*> peekElemOff (Ptr address) 1

pokePair :: Storable a => Ptr pair -> a -> a -> IO ()
pokePair (Ptr address) x y = poke (Ptr address) x >> pokeElemOff (Ptr address) 1 y
