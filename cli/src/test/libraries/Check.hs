{-# LANGUAGE UndecidableInstances #-}

-- | Applies a function to seeded random arguments, and prints what it gives and what it evaluates.
-- Two implementations of a library agree if a program of such checks prints the same with both.
--
-- > take  2  [7,0,3]  =>  [7,0]  | head: 1 2  | rest: 2.1 2.2 2.2.1
--
-- Each part of an argument has a path: 2.2.1 is the head of the tail of the second argument. The
-- line lists the parts that were evaluated to find the result's outermost constructor, and then the
-- others that were evaluated to show all of it.
module Check
  ( check, Testable, Arbitrary (..), Gen, part, choose, oneOf, elements, listOf, scaled
  ) where

import Control.Monad (ap, forM_, liftM)
import Data.Bits (shiftR, xor, (.&.))
import Data.IORef
import Data.List (foldl', group, intercalate, sort, (\\))
import System.IO.Unsafe (unsafePerformIO)

check :: Testable f => String -> f -> IO ()
check name f = forM_ [1 .. 16] $ \n -> do
  writeIORef evaluated []
  putStr name
  trial (Source (mix (hash name) n) (n `div` 2 + 1) []) 1 f

class Testable f where
  trial :: Source -> Int -> f -> IO ()

instance (Arbitrary a, Show a, Testable r) => Testable (a -> r) where
  trial source n f = do
    let argument = part n arbitrary `from` source
    putStr ("  " ++ showsPrec 11 (argument `asArgumentOf` f) "")
    writeIORef evaluated []
    trial source (n + 1) (f (afresh (part n arbitrary) source))

-- | The result is that of the action, and running the action counts as finding its head.
instance Show a => Testable (IO a) where
  trial _ _ action = action >>= report

instance {-# OVERLAPPABLE #-} Show r => Testable r where
  trial _ _ result = result `seq` report result

asArgumentOf :: a -> (a -> r) -> a
asArgumentOf = const

-- | Shares nothing with the copy that was shown.
afresh :: Gen a -> Source -> a
afresh = from
{-# NOINLINE afresh #-}

report :: Show a => a -> IO ()
report result = do
  first <- paths
  putStr ("  =>  " ++ show result)
  later <- paths
  putStrLn ("  | head:" ++ listed first ++ "  | rest:" ++ listed (later \\ first))
  where
    paths = map head . group . sort . map reverse <$> readIORef evaluated
    listed = concatMap ((' ' :) . intercalate "." . map show)

evaluated :: IORef [[Int]]
evaluated = unsafePerformIO (newIORef [])
{-# NOINLINE evaluated #-}

watched :: [Int] -> a -> a
watched path x = unsafePerformIO (x <$ modifyIORef evaluated (path :))
{-# NOINLINE watched #-}

-- Generators

data Source = Source {seed :: !Int, size :: !Int, place :: [Int]}

newtype Gen a = Gen {from :: Source -> a}

instance Functor Gen where
  fmap = liftM

instance Applicative Gen where
  pure = Gen . const
  (<*>) = ap

instance Monad Gen where
  m >>= k = Gen (\source -> k (m `from` stirred 1 source) `from` stirred 2 source)

stirred :: Int -> Source -> Source
stirred n source = source {seed = mix (seed source) n}

mix :: Int -> Int -> Int
mix a b = scramble (scramble (a * 31 + b + 1))
  where
    scramble x = (x `xor` (x `shiftR` 29)) * 0x2545F4914F6CDD1D

hash :: String -> Int
hash = foldl' (\h c -> mix h (fromEnum c)) 0

-- | The field of this number, whose evaluation is reported.
part :: Int -> Gen a -> Gen a
part n gen = Gen $ \source ->
  let path = n : place source in watched path (gen `from` (stirred n source) {place = path})

choose :: (Int, Int) -> Gen Int
choose (low, high) = Gen (\source -> low + (seed source `shiftR` 20 .&. 0x3FFFFFFFFFF) `mod` (high - low + 1))

oneOf :: [Gen a] -> Gen a
oneOf gens = choose (0, length gens - 1) >>= (gens !!)

elements :: [a] -> Gen a
elements = oneOf . map pure

-- | Changes the size, which bounds lengths and small numbers, and grows from 1 to 9 during a check.
scaled :: (Int -> Int) -> Gen a -> Gen a
scaled f gen = Gen (\source -> gen `from` source {size = f (size source)})

listOf :: Gen a -> Gen [a]
listOf gen = Gen size >>= \limit -> choose (0, limit) >>= go
  where
    go 0 = pure []
    go n = (:) <$> part 1 gen <*> part 2 (go (n - 1))

class Arbitrary a where
  arbitrary :: Gen a

-- | Small, so that equal ones are common.
instance Arbitrary Int where
  arbitrary = Gen size >>= \limit -> choose (-2, limit)

instance Arbitrary Integer where
  arbitrary = toInteger <$> (arbitrary :: Gen Int)

instance Arbitrary Double where
  arbitrary = (/ 8) . fromIntegral <$> choose (-80, 80)

instance Arbitrary Char where
  arbitrary = elements "abcXY01 \n,'\233"

instance Arbitrary () where
  arbitrary = pure ()

instance Arbitrary Bool where
  arbitrary = elements [False, True]

instance Arbitrary Ordering where
  arbitrary = elements [LT, EQ, GT]

instance Arbitrary a => Arbitrary [a] where
  arbitrary = listOf arbitrary

instance Arbitrary a => Arbitrary (Maybe a) where
  arbitrary = oneOf (pure Nothing : replicate 2 (Just <$> part 1 arbitrary))

instance (Arbitrary a, Arbitrary b) => Arbitrary (Either a b) where
  arbitrary = oneOf [Left <$> part 1 arbitrary, Right <$> part 1 arbitrary]

instance (Arbitrary a, Arbitrary b) => Arbitrary (a, b) where
  arbitrary = (,) <$> part 1 arbitrary <*> part 2 arbitrary

instance (Arbitrary a, Arbitrary b, Arbitrary c) => Arbitrary (a, b, c) where
  arbitrary = (,,) <$> part 1 arbitrary <*> part 2 arbitrary <*> part 3 arbitrary

-- | One function in four ignores its argument, and the others evaluate all of it.
instance (Show a, Arbitrary b) => Arbitrary (a -> b) where
  arbitrary = choose (0, 3) >>= \kind -> Gen $ \source x ->
    let !choice = if kind == 0 then 0 else hash (show x) in arbitrary `from` stirred choice source

instance Show (a -> b) where
  show _ = "<function>"
