-- | What every random Haskell program imports: the types that the forms expect, and a way to print
-- that needs far less of the library than 'show' does.
module Common where

import Data.Array

type Count = Int
type Unit = ()
type Table = Array Int

data Tree a = Leaf | Node (Tree a) a (Tree a)
  deriving (Eq, Ord, Show, Functor, Foldable, Traversable)
data Shape = Dot | Nil | Line Int | Box !Int Int | Wide Int Bool Int Int !Int Int Int
  deriving (Eq, Ord, Show)
data Sum = Num Int | Neg Sum | Sum :+ Sum
  deriving (Eq, Ord, Show)

class (Ord a, Show a) => See a where
  see :: a -> String
  see = show

out :: See a => a -> IO ()
out = putStrLn . see

digest :: String -> Int
digest = foldl (\h c -> h * 31 + fromEnum c) 0

-- | Keeps a value from the optimiser, which would otherwise do much of a program's arithmetic.
hidden :: a -> a
hidden x = x
{-# NOINLINE hidden #-}

-- | A table is never empty.
table :: a -> [a] -> Table a
table x xs = listArray (0, length xs) (x : xs)

-- | Any integer, as an index of this table.
at :: Table a -> Int -> Int
at t i = let (low, high) = bounds t in low + i `mod` (high - low + 1)

instance See ()
instance See Bool
instance See Int
instance See Word
instance See Integer
instance See Shape
instance See Sum

instance See Char where
  see = show . fromEnum

-- | Every bit of it, in base 65536.
instance See Double where
  see x
    | x /= x = "NaN"
    | x == 0 = if 1 / x < 0 then "-0" else "0"
    | x < 0 = '-' : see (negate x)
    | x + x == x = "Infinity"
    | otherwise = scaled 0 x
    where
      scaled :: Int -> Double -> String
      scaled e y
        | y >= 65536 = scaled (e + 1) (y / 65536)
        | y < 1 = scaled (e - 1) (y * 65536)
        | otherwise = digits y ++ 'p' : show e
      digits :: Double -> String
      digits 0 = ""
      digits y = let d = truncate y :: Int in show d ++ '.' : digits ((y - fromIntegral d) * 65536)

instance See a => See [a] where
  see xs = '[' : foldr (\x rest -> see x ++ ' ' : rest) "]" xs

instance See a => See (Maybe a) where
  see = maybe "Nothing" (\x -> "Just " ++ see x)

instance (See a, See b) => See (Either a b) where
  see = either (\x -> "Left " ++ see x) (\y -> "Right " ++ see y)

instance (See a, See b) => See (a, b) where
  see (x, y) = '(' : see x ++ ", " ++ see y ++ ")"

instance (See a, See b, See c) => See (a, b, c) where
  see (x, y, z) = see (x, (y, z))

instance See a => See (Tree a) where
  see Leaf = "Leaf"
  see (Node l x r) = '<' : see l ++ ' ' : see x ++ ' ' : see r ++ ">"

instance (Ix i, See i, See a) => See (Array i a) where
  see t = see (bounds t, elems t)
