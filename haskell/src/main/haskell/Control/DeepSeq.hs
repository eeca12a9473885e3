{-# LANGUAGE CPP #-}

-- | Evaluating a value all the way down, and not only as far as its first constructor.
module Control.DeepSeq
  ( NFData (..), deepseq, force, ($!!), (<$!!>), rwhnf
  , NFData1 (..), rnf1, NFData2 (..), rnf2
  ) where

import Base.NonEmpty (NonEmpty (..))
import Control.Applicative (Const (..), ZipList (..))
import Data.Array (Array, bounds, elems)
import Data.Complex (Complex (..))
import Data.Functor.Compose (Compose (..))
import Data.Functor.Identity (Identity)
import Data.IORef (IORef)
import Data.Int (Int16, Int32, Int64, Int8)
import qualified Data.Monoid as Monoid
import Data.Ord (Down)
import Data.Proxy (Proxy)
import Data.Ratio (Ratio, denominator, numerator)
import Data.STRef (STRef)
import Data.Semigroup
import Data.Typeable (TyCon, TypeRep, rnfTyCon, rnfTypeRep)
import Data.Void (Void)
import Data.Word (Word16, Word32, Word64, Word8)
import Foreign.C.Types
import Foreign.Ptr (FunPtr, Ptr)
import Numeric.Natural (Natural)
import System.Exit (ExitCode (..))

infixr 0 $!!
infixl 4 <$!!>

class NFData a where
  rnf :: a -> ()

-- | Takes the function that evaluates an element.
class NFData1 f where
  liftRnf :: (a -> ()) -> f a -> ()

class NFData2 p where
  liftRnf2 :: (a -> ()) -> (b -> ()) -> p a b -> ()

deepseq :: NFData a => a -> b -> b
deepseq x result = rnf x `seq` result

force :: NFData a => a -> a
force x = deepseq x x

($!!) :: NFData a => (a -> b) -> a -> b
f $!! x = deepseq x (f x)

(<$!!>) :: (Monad m, NFData b) => (a -> b) -> m a -> m b
f <$!!> m = m >>= \x -> return $!! f x

-- | 'rnf' for a type that has nothing lazy inside.
rwhnf :: a -> ()
rwhnf x = x `seq` ()

rnf1 :: (NFData1 f, NFData a) => f a -> ()
rnf1 = liftRnf rnf

rnf2 :: (NFData2 p, NFData a, NFData b) => p a b -> ()
rnf2 = liftRnf2 rnf rnf

-- Types with nothing inside that can be evaluated

instance NFData () where rnf = rwhnf
instance NFData Bool where rnf = rwhnf
instance NFData Ordering where rnf = rwhnf
instance NFData Char where rnf = rwhnf
instance NFData Int where rnf = rwhnf
instance NFData Int8 where rnf = rwhnf
instance NFData Int16 where rnf = rwhnf
instance NFData Int32 where rnf = rwhnf
instance NFData Int64 where rnf = rwhnf
instance NFData Word where rnf = rwhnf
instance NFData Word8 where rnf = rwhnf
instance NFData Word16 where rnf = rwhnf
instance NFData Word32 where rnf = rwhnf
instance NFData Word64 where rnf = rwhnf
instance NFData Natural where rnf = rwhnf
instance NFData Integer where rnf = rwhnf
instance NFData Float where rnf = rwhnf
instance NFData Double where rnf = rwhnf
instance NFData All where rnf = rwhnf
instance NFData Any where rnf = rwhnf
instance NFData Void where rnf = rwhnf
instance NFData (a -> b) where rnf = rwhnf
instance NFData (Proxy a) where rnf = rwhnf
instance NFData1 Proxy where liftRnf _ = rwhnf
instance NFData (IORef a) where rnf = rwhnf
instance NFData1 IORef where liftRnf _ = rwhnf
instance NFData (STRef s a) where rnf = rwhnf
instance NFData1 (STRef s) where liftRnf _ = rwhnf
instance NFData2 STRef where liftRnf2 _ _ = rwhnf

instance NFData (Ptr a) where rnf = rwhnf
instance NFData1 Ptr where liftRnf _ = rwhnf
instance NFData (FunPtr a) where rnf = rwhnf
instance NFData1 FunPtr where liftRnf _ = rwhnf
instance NFData CBool where rnf = rwhnf
instance NFData CChar where rnf = rwhnf
instance NFData CSChar where rnf = rwhnf
instance NFData CUChar where rnf = rwhnf
instance NFData CShort where rnf = rwhnf
instance NFData CUShort where rnf = rwhnf
instance NFData CInt where rnf = rwhnf
instance NFData CUInt where rnf = rwhnf
instance NFData CWchar where rnf = rwhnf
instance NFData CSigAtomic where rnf = rwhnf
instance NFData CLLong where rnf = rwhnf
instance NFData CULLong where rnf = rwhnf
instance NFData CIntMax where rnf = rwhnf
instance NFData CUIntMax where rnf = rwhnf
instance NFData CLong where rnf = rwhnf
instance NFData CULong where rnf = rwhnf
instance NFData CPtrdiff where rnf = rwhnf
instance NFData CSize where rnf = rwhnf
instance NFData CIntPtr where rnf = rwhnf
instance NFData CUIntPtr where rnf = rwhnf
instance NFData CClock where rnf = rwhnf
instance NFData CTime where rnf = rwhnf
instance NFData CUSeconds where rnf = rwhnf
instance NFData CSUSeconds where rnf = rwhnf
instance NFData CFloat where rnf = rwhnf
instance NFData CDouble where rnf = rwhnf
instance NFData CFile where rnf = rwhnf
instance NFData CFpos where rnf = rwhnf
instance NFData CJmpBuf where rnf = rwhnf

instance NFData TyCon where rnf = rnfTyCon
instance NFData TypeRep where rnf = rnfTypeRep

instance NFData ExitCode where
  rnf ExitSuccess = ()
  rnf (ExitFailure code) = rnf code

instance NFData a => NFData (Complex a) where
  rnf (x :+ y) = deepseq x (rnf y)

-- Types with one kind of element

#define ELEMENTS(TYPE, EVALUATE) \
instance NFData1 TYPE where { liftRnf = EVALUATE }; \
instance NFData a => NFData (TYPE a) where { rnf = rnf1 }

ELEMENTS([], eachInList)
ELEMENTS(NonEmpty, \f (x :| xs) -> f x `seq` eachInList f xs)
ELEMENTS(ZipList, \f -> eachInList f . getZipList)
ELEMENTS(Ratio, \f x -> f (numerator x) `seq` f (denominator x))
ELEMENTS(WrappedMonoid, (. unwrapMonoid))
ELEMENTS(Maybe, atMostOne)
ELEMENTS(Option, atMostOne)
ELEMENTS(Identity, atMostOne)
ELEMENTS(Down, atMostOne)
ELEMENTS(Dual, atMostOne)
ELEMENTS(Sum, atMostOne)
ELEMENTS(Product, atMostOne)
ELEMENTS(Min, atMostOne)
ELEMENTS(Max, atMostOne)
ELEMENTS(First, atMostOne)
ELEMENTS(Last, atMostOne)
ELEMENTS(Monoid.First, atMostOne)
ELEMENTS(Monoid.Last, atMostOne)

eachInList :: (a -> ()) -> [a] -> ()
eachInList _ [] = ()
eachInList f (x : xs) = f x `seq` eachInList f xs

atMostOne :: Foldable t => (a -> ()) -> t a -> ()
atMostOne f t = foldr (\x _ -> f x) () t

instance (NFData1 f, NFData1 g) => NFData1 (Compose f g) where
  liftRnf f (Compose x) = liftRnf (liftRnf f) x

instance (NFData1 f, NFData1 g, NFData a) => NFData (Compose f g a) where
  rnf = rnf1

-- Types with two

instance NFData2 Const where
  liftRnf2 f _ (Const x) = f x

instance NFData a => NFData1 (Const a) where
  liftRnf = liftRnf2 rnf

instance NFData a => NFData (Const a b) where
  rnf (Const x) = rnf x

instance NFData2 Array where
  liftRnf2 f g array = liftRnf2 f f (bounds array) `seq` eachInList g (elems array)

instance NFData i => NFData1 (Array i) where
  liftRnf = liftRnf2 rnf

#define BOTH(TYPE, EVALUATE) \
instance NFData2 TYPE where { liftRnf2 = EVALUATE }; \
instance NFData a => NFData1 (TYPE a) where { liftRnf = liftRnf2 rnf }; \
instance (NFData a, NFData b) => NFData (TYPE a b) where { rnf = rnf2 }

BOTH(Either, either)
BOTH(Arg, \f g (Arg x y) -> f x `seq` g y)
BOTH((,), \f g (x, y) -> f x `seq` g y)

-- Longer tuples, by their components before the last two. With NFData for F, each of these gives a
-- context, and with nothing for F, the components themselves.

#define EACH1(F) F a
#define EACH2(F) EACH1(F), F b
#define EACH3(F) EACH2(F), F c
#define EACH4(F) EACH3(F), F d
#define EACH5(F) EACH4(F), F e
#define EACH6(F) EACH5(F), F f
#define EACH7(F) EACH6(F), F g

#define TUPLE(EACH, TYPE) \
instance (EACH(NFData)) => NFData2 (TYPE) where \
  { liftRnf2 onX onY (EACH(), x, y) = deepseq (EACH()) (onX x `seq` onY y) }; \
instance (EACH(NFData), NFData x) => NFData1 (TYPE x) where { liftRnf = liftRnf2 rnf }; \
instance (EACH(NFData), NFData x, NFData y) => NFData (TYPE x y) where { rnf = rnf2 }

TUPLE(EACH1, (,,) a)
TUPLE(EACH2, (,,,) a b)
TUPLE(EACH3, (,,,,) a b c)
TUPLE(EACH4, (,,,,,) a b c d)
TUPLE(EACH5, (,,,,,,) a b c d e)
TUPLE(EACH6, (,,,,,,,) a b c d e f)
TUPLE(EACH7, (,,,,,,,,) a b c d e f g)
