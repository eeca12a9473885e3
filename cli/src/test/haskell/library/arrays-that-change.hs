import Control.Monad
import Control.Monad.ST
import Data.Array.Base (unsafeAt, unsafeRead, unsafeWrite)
import Data.Array.IO
import Data.Array.ST
import Data.Array.Unboxed
import Data.Array.Unsafe
import Data.Int
import Data.STRef
import Data.Word
import System.Mem (performGC, performMinorGC)

roundTrip :: forall e. (IArray UArray e, Show e) => [e] -> IO ()
roundTrip xs = print (elems (listArray (0, length xs) xs :: UArray Int e))

insertionSort :: [Int] -> UArray Int Int
insertionSort xs = runSTUArray $ do
  a <- newListArray (0, length xs - 1) xs
  forM_ [1 .. length xs - 1] $ \i -> forM_ [i, i - 1 .. 1] $ \j -> do
    x <- unsafeRead a (j - 1)
    y <- unsafeRead a j
    when (y < x) (unsafeWrite a (j - 1) y >> unsafeWrite a j x)
  return a

main :: IO ()
main = do
  roundTrip [True, False, True, True, False, False, True, False, True]
  roundTrip "a\1114111"
  roundTrip [-5, 2 ^ 30 + 1 :: Int]
  roundTrip [7 :: Word]
  roundTrip [0.1, -1 / 0 :: Double]
  roundTrip [0.1, 3e38 :: Float]
  roundTrip [minBound, maxBound :: Int8]
  roundTrip [minBound, maxBound :: Int16]
  roundTrip [minBound, maxBound :: Int32]
  roundTrip [minBound, maxBound :: Int64]
  roundTrip [1, maxBound :: Word8]
  roundTrip [1, maxBound :: Word16]
  roundTrip [1, maxBound :: Word32]
  roundTrip [1, maxBound :: Word64]
  print (insertionSort [3, 1, 4, 1, 5], unsafeAt (insertionSort [9, 2, 6]) 1)

  -- A frozen copy does not see later writes.
  cells <- newArray ((0, 'a'), (1, 'b')) 0 :: IO (IOArray (Int, Char) Int)
  copy <- freeze cells :: IO (Array (Int, Char) Int)
  other <- freeze cells :: IO (UArray (Int, Char) Int)
  writeArray cells (1, 'a') 5
  same <- unsafeFreeze cells >>= \a -> unsafeThaw (a :: Array (Int, Char) Int)
  doubled <- mapArray (* 2) cells
  print (elems copy, elems other, cells == cells, doubled == cells)
  print =<< getElems (same `asTypeOf` cells)
  print =<< getAssocs doubled

  -- Arrays that have grown old are given young values, while others come and go.
  table <- newArray (0, 99) [] :: IO (IOArray Int [Int])
  forM_ [1 .. 300] $ \n -> do
    let passing = listArray (0, 99) [[n + k] | k <- [0 ..]] :: Array Int [Int]
    readArray table (n * 37 `mod` 100) >>= \old -> writeArray table (n * 37 `mod` 100) $! passing ! 7 ++ old
    when (n `mod` 100 == 0) (performMinorGC >> performGC)
  print . sum . concat =<< getElems table

  print (runST (newSTRef 0 >>= \r -> mapM_ (\n -> modifySTRef r (+ n)) [1 .. 10] >> readSTRef r))
  print (runST ((==) <$> newSTRef () <*> newSTRef ()))
  readArray table 100 >>= print

-- out: [True,False,True,True,False,False,True,False,True,False]
-- out: "a\1114111\NUL"
-- out: [-5,1073741825,0]
-- out: [7,0]
-- out: [0.1,-Infinity,0.0]
-- out: [0.1,3.0e38,0.0]
-- out: [-128,127,0]
-- out: [-32768,32767,0]
-- out: [-2147483648,2147483647,0]
-- out: [-9223372036854775808,9223372036854775807,0]
-- out: [1,255,0]
-- out: [1,65535,0]
-- out: [1,4294967295,0]
-- out: [1,18446744073709551615,0]
-- out: (array (0,4) [(0,1),(1,1),(2,3),(3,4),(4,5)],6)
-- out: ([0,0,0,0],[0,0,0,0],True,False)
-- out: [0,0,5,0]
-- out: [((0,'a'),0),((0,'b'),0),((1,'a'),10),((1,'b'),0)]
-- out: 47250
-- out: 55
-- out: False
-- err: Error in array index
-- exit: 3
