-- Values, arrays, strings and pools outside the heap, at any word size and in either byte order.
import Control.Monad
import Data.Array.Storable hiding (newArray)
import Data.Complex
import Data.Functor.Const
import Data.Functor.Identity
import Data.List (sort)
import Data.Ord (Down (..))
import Data.Ratio
import Foreign
import Foreign.C
import System.Mem (performGC)

-- | Gives the size, if each value comes back and the bytes beside them are left alone.
stored :: (Storable a, Eq a) => [a] -> IO Int
stored xs = allocaBytes (total + 16) $ \block -> do
  let p = block `plusPtr` 8
  fillBytes block 0xAA (total + 16)
  zipWithM_ (pokeElemOff p) [length xs - 1, length xs - 2 ..] (reverse xs)
  back <- peekArray (length xs) p
  guards :: [Word8] <- mapM (peekByteOff block) [7, total + 8]
  return (if back == xs && guards == [0xAA, 0xAA] then sizeOf (head xs) else -1)
  where
    total = length xs * sizeOf (head xs)

ends :: (Bounded a, Num a) => [a]
ends = [minBound, -1, 1, maxBound]

-- | Has only the methods that take an offset in bytes, and wants more alignment than malloc gives.
data Sample = Sample Word8 Int32 deriving (Eq, Show)

instance Storable Sample where
  sizeOf _ = 64
  alignment _ = 64
  peekByteOff p k = Sample <$> peekByteOff p k <*> peekByteOff p (k + 4)
  pokeByteOff p k (Sample a b) = pokeByteOff p k a >> pokeByteOff p (k + 4) b

bytes :: CStringLen -> IO [Word8]
bytes (p, count) = peekArray count (castPtr p)

main :: IO ()
main = do
  print =<< sequence
    [ stored (ends @Int8), stored (ends @Int16), stored (ends @Int32), stored (ends @Int64)
    , stored (ends @Word8), stored (ends @Word16), stored (ends @Word32), stored (ends @Word64)
    , stored [(), ()], stored [True, False], stored "a\1114111", stored [-0.1, 1 / 0 :: Float]
    , stored [-0.1, 5e-324 :: Double], stored [1 :+ (-2 :: Float)], stored [2 % (-6 :: Int16)]
    , stored [Down (Identity (Const 'x'))], stored [Sample 1 (-2), Sample 3 4]
    , stored (ends @CChar), stored (ends @CUShort), stored (ends @CInt), stored (ends @CULLong)
    , stored [0.5 :: CDouble], stored [-1 :: CTime] ]
  print . all (== finiteBitSize (0 :: Int) `div` 8) =<< sequence
    [stored (ends @Int), stored (ends @Word), stored (ends @CLong), stored (ends @CSize)]

  -- The halves of 64 bits are in the order of the bytes within each.
  whole <- with (0x0102030405060708 :: Word64) (\p -> bytes (castPtr p, 8))
  half <- with (0x01020304 :: Word32) (\p -> bytes (castPtr p, 4))
  print (whole == if half == [1 .. 4] then [1 .. 8] else [8, 7 .. 1])
  with (-1.5 :: Double) (peek . castPtr) >>= print @Word64
  with (256 :: CInt) (peek . castPtr) >>= print @Bool
  print (Just (-3 :: CInt), read "300" :: CUChar, fromIntegral (-1 :: CChar) :: CUInt)
  print (realToFrac (2.5 :: CFloat) :: CDouble, toBool (2 :: CBool), fromBool True :: CInt)

  -- Addresses
  let low = nullPtr `plusPtr` 0x1f :: Ptr Int32
  print (dropWhile (== '0') (drop 2 (show low)), map (ptrToIntPtr . alignPtr low) [1, 3, 16])
  print (wordPtrToPtr 39 == advancePtr low 2, low > nullPtr, castPtrToFunPtr low == nullFunPtr)
  alloca $ \p -> do
    sizes <- sequence [stored [p, nullPtr], stored [nullFunPtr, castPtrToFunPtr p]]
    poke p (Sample 5 6) >> peek p >>= \back -> print (back, alignPtr p 64 == p, all (>= 4) sizes)

  -- Blocks stay where they are, and keep what they hold as they grow.
  p <- newArray0 0 [1 .. 6 :: CShort]
  q <- performGC >> reallocArray0 p 200
  performGC >> moveArray (advancePtr q 1) q 4 >> peekArray0 0 q >>= print
  moveArray q (advancePtr q 2) 5 >> lengthArray0 0 q >>= print
  zeroes <- free q >> callocArray 200
  withArrayLen [7, 8 :: CShort] (flip (copyArray zeroes)) >> peekArray 200 zeroes >>= print . sum
  reallocBytes zeroes 0 >>= maybePeek peek >>= print
  withMany (maybeWith with) [Just 'a', Nothing] (mapM (maybePeek peek)) >>= print
  withPool $ \pool -> do
    one <- pooledNew pool 'x' >>= \small -> pooledReallocArray pool small 100
    other <- pooledNewArray0 pool '.' "pool"
    (:) <$> peek one <*> peekArray0 '.' other >>= putStrLn

  -- Strings
  withCStringLen "a\233\55296\8364\1114111" bytes >>= print
  withCString "a\233\8364\0b" peekCString >>= print
  withCAStringLen "a\255\195b\195\169\226\130" peekCStringLen >>= print
  newCAString "\4660\233" >>= \text -> peekCAString text >>= print >> free text
  newCWStringLen "\4660\0!" >>= \text -> peekCWStringLen text >>= print >> free (fst text)
  mapM charIsRepresentable "a\0\55296" >>= print

  -- Stable pointers follow their values, and a freed one leaves the others alone.
  first <- mapM (newStablePtr . show) [1 .. 9 :: Int]
  mapM_ freeStablePtr (take 4 first)
  live <- (drop 4 first ++) <$> mapM (newStablePtr . pure) "abcdefghijk"
  performGC
  withArrayLen (map (castPtrToStablePtr . castStablePtrToPtr) live) peekArray
    >>= mapM deRefStablePtr >>= putStrLn . concat . sort @String
  print (head live == head live, head live == last live)

  grid :: StorableArray (Int, Int) CInt <- newListArray ((0, 0), (1, 2)) [1 ..]
  withStorableArray grid (\cells -> pokeElemOff cells 4 0) >> writeArray grid (0, 0) 9
  getElems grid >>= print

-- out: [1,2,4,8,1,2,4,8,0,4,4,4,8,8,4,4,64,1,2,4,8,8,8]
-- out: True
-- out: True
-- out: 13832806255468478464
-- out: True
-- out: (Just (-3),44,4294967295)
-- out: (2.5,True,1)
-- out: ("1f",[31,33,32])
-- out: (True,True,False)
-- out: (Sample 5 6,True,True)
-- out: [1,1,2,3,4,6]
-- out: 4
-- out: 15
-- out: Nothing
-- out: [Just 'a',Nothing]
-- out: xpool
-- out: [97,195,169,226,130,172,244,143,191,191]
-- out: "a\233\8364"
-- out: "ab\233"
-- out: "4\233"
-- out: "\4660\NUL!"
-- out: [True,False,False]
-- out: 56789abcdefghijk
-- out: (True,False)
-- out: [9,2,3,4,0,6]
