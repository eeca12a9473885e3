import Check
import Control.Exception
import Control.Monad.ST
import Data.Array (Array)
import qualified Data.Array as Boxed
import Data.Array.IO
import Data.Array.ST
import Data.Array.Unboxed
import Data.Foldable
import Data.IORef
import Data.STRef
import System.IO.Error

type A = Array Int Int
type U = UArray Int Int
type Pairs = [(Int, Int)]

instance Arbitrary e => Arbitrary (Array Int e) where
  arbitrary = (\low xs -> listArray (low, low + length xs - 1) xs) <$> arbitrary <*> listOf arbitrary

instance Arbitrary (UArray Int Int) where
  arbitrary = (\a -> listArray (bounds a) (elems (a :: A))) <$> arbitrary

-- | Indices from 0 to 3, all evaluated, since the order in which they are checked is open.
newtype Updates = Updates Pairs deriving Show

instance Arbitrary Updates where
  arbitrary = Updates <$> listOf ((,) <$> choose (0, 3) <*> part 2 arbitrary)

-- | Whether it fails. Which exception that is, and what has been evaluated by then, is open.
outcome :: Show a => a -> IO String
outcome x = handle (\(_ :: SomeException) -> return "fails") (show x <$ evaluate (length (show x)))

known :: A -> A
known a = sum a `seq` a

four :: IArray a Int => a Int Int
four = listArray (0, 3) [10, 20, 30, 40]

main :: IO ()
main = do
  check "listArray" (\xs -> Boxed.listArray (0, 3) (xs ++ [1 ..]) :: A)
  check "array" (\(Updates xs) -> Boxed.array (0, 3) (assocs (four :: A) ++ xs))
  check "accumArray" (\f z (Updates xs) -> Boxed.accumArray (f :: Int -> Int -> Int) z (0, 3) xs)
  check "accum" (\f (Updates xs) -> Boxed.accum (f :: Int -> Int -> Int) four xs :: A)
  check "//" (\(Updates xs) -> four Boxed.// xs :: A)
  check "!" (\a !i -> outcome (known a ! i))
  check "missing" (\(Updates xs) !i -> sum (map snd xs) `seq` outcome (Boxed.array (0, 3) xs ! i))
  check "views" (\a -> (bounds a, indices a, elems a, assocs (a :: A)))
  check "ixmap" (\a -> let (low, high) = bounds a in Boxed.ixmap (-high, -low) negate (a :: A))
  check "fmap" (fmap :: (Int -> Bool) -> A -> Array Int Bool)
  check "amap" (amap :: (Int -> Bool) -> A -> Array Int Bool)
  check "foldr" (foldr :: (Int -> Int -> Int) -> Int -> A -> Int)
  check "foldl" (foldl :: (Int -> Int -> Int) -> Int -> A -> Int)
  check "foldl'" (foldl' :: (Int -> Int -> Int) -> Int -> A -> Int)
  check "length" (\a -> (length a, null (a :: A)))
  check "traverse" (traverse :: (Int -> Maybe Int) -> A -> Maybe A)
  check "compare" (\a b -> (a == b, compare a (b :: A)))
  check "read" (\a -> read (show (Just (a :: A))) :: Maybe A)
  check "two dimensions" (\ !n xs -> listArray ((0, 'a'), (n `mod` 3, 'b')) (xs ++ [1 ..]) :: Array (Int, Char) Int)

  check "unboxed listArray" (listArray (0, 3) :: [Int] -> U)
  check "unboxed array" (\(Updates xs) -> array (0, 3) xs :: U)
  check "unboxed accumArray" (\(Updates xs) -> accumArray (+) 1 (0, 3) xs :: U)
  check "unboxed accum" (\(Updates xs) -> accum (-) four xs :: U)
  check "unboxed //" (\(Updates xs) -> four // xs :: U)
  check "unboxed !" (\ !a !i -> outcome ((a :: U) ! i))
  check "unboxed amap" (amap even :: U -> UArray Int Bool)
  check "unboxed compare" (\ !a !b -> (a == b, compare a (b :: U)))
  check "unboxed Double" (listArray (0, 3) :: [Double] -> UArray Int Double)
  check "unboxed Char" (listArray (0, 3) :: String -> UArray Int Char)

  check "newArray" (\x -> runSTArray (newArray (0, 2) x) :: A)
  check "writeArray" $ \(Updates xs) ->
    runSTArray (thaw (four :: A) >>= \a -> a <$ mapM_ (uncurry (writeArray a)) xs)
  check "unboxed writeArray" $ \(Updates xs) ->
    runSTUArray (newArray_ (0, 3) >>= \a -> a <$ mapM_ (uncurry (writeArray a)) xs) :: U
  check "newListArray" (\xs -> getAssocs =<< (newListArray (1, 3) (xs ++ [1 ..]) :: IO (IOUArray Int Int)))
  check "mapArray" (\f a -> runSTArray (thaw (a :: A) >>= mapArray f) :: A)
  check "mapIndices" (\xs -> runSTArray (newListArray (0, 3) (xs ++ [1 ..]) >>= mapIndices (1, 2) (3 -)) :: A)
  check "freeze" (\a -> (thaw (a :: A) :: IO (IOArray Int Int)) >>= freeze :: IO A)
  check "freeze unboxed" (\a -> (thaw (a :: A) :: IO (IOArray Int Int)) >>= freeze :: IO U)

  check "modifySTRef" (\f x -> runST (newSTRef x >>= \r -> modifySTRef r f >> Just <$> readSTRef r) :: Maybe Int)
  check "modifySTRef'" (\f x -> runST (newSTRef x >>= \r -> modifySTRef' r f >> Just <$> readSTRef r) :: Maybe Int)
  check "fixST" (\x -> take 3 (runST (fixST (return . (x :)))) :: [Int])
  check "modifyIORef" (\f x -> newIORef (x :: Int) >>= \r -> modifyIORef r f >> readIORef r)
  check "atomicModifyIORef" (\f x -> newIORef (x :: Int) >>= \r -> atomicModifyIORef r f :: IO Int)
  check "atomicModifyIORef'" (\f x -> newIORef (x :: Int) >>= \r -> atomicModifyIORef' r f :: IO Int)

  check "evaluate" (evaluate :: [Int] -> IO [Int])
  check "try" (\x -> try (return x) :: IO (Either ArithException Int))
  check "try division" (\ !x -> try (evaluate (6 `div` x)) :: IO (Either ArithException Int))
  check "throwIO" (\text -> try (throwIO (ErrorCall text)) :: IO (Either ErrorCall ()))
  check "handleJust" (\ok text -> tryIOError (handleJust (\e -> if ok then Just (ioeGetErrorString e) else Nothing) return (fail text)))
  check "bracket" (\x y -> bracket (return (x :: Int)) (\_ -> return (y :: Int)) (return . Just))
  check "modifyIOError" (\place -> tryIOError (modifyIOError (`ioeSetLocation` place) (fail "x")) :: IO (Either IOError ()))
  check "ArrayException" (\text -> show (IndexOutOfBounds text, UndefinedElement text))
