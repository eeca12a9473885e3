-- | What derived instances are made of. The compiler's package @derive@ writes the calls.
module Base.Derive where

import Base.Prim (tagOf)
import Data.Ix (Ix (..))

-- Eq and Ord

onTags :: (Int -> Int -> b) -> a -> a -> b
onTags test x y = test (tagOf x) (tagOf y)

lexically :: Ordering -> Ordering -> Ordering
lexically EQ later = later
lexically decided _ = decided

lessOr :: Ordering -> Bool -> Bool
lessOr LT _ = True
lessOr EQ later = later
lessOr GT _ = False

notAbove :: Ord a => a -> a -> Bool
notAbove x y = not (y < x)

-- Enum

distanceFrom :: a -> a -> Int
distanceFrom first x = tagOf x - tagOf first

noSuchConstructor :: String -> a
noSuchConstructor name = error ("Prelude.Enum." ++ name ++ ": bad argument")
{-# NOINLINE noSuchConstructor #-}

stepping :: Enum a => String -> a -> Int -> a -> a
stepping name end step x
  | tagOf x == tagOf end = noSuchConstructor name
  | otherwise = toEnum (fromEnum x + step)

upTo :: Enum a => a -> a -> [a]
upTo final x = enumFromTo x final

towardsEither :: Enum a => a -> a -> a -> a -> [a]
towardsEither first final x y = enumFromThenTo x y (if tagOf y < tagOf x then first else final)

-- Ix, by way of another type

rangeBy :: Ix b => (a -> b) -> (b -> a) -> (a, a) -> [a]
rangeBy to from (low, high) = map from (range (to low, to high))

indexBy :: Ix b => (a -> b) -> (a, a) -> a -> Int
indexBy to (low, high) x = index (to low, to high) (to x)

inRangeBy :: Ix b => (a -> b) -> (a, a) -> a -> Bool
inRangeBy to (low, high) x = inRange (to low, to high) (to x)

-- Foldable

isEmptyByFold :: Foldable t => t a -> Bool
isEmptyByFold xs = foldr (\_ _ -> False) True xs

-- Show

opening, closing :: Bool -> ShowS
opening isNeeded rest = if isNeeded then '(' : rest else rest
closing isNeeded rest = if isNeeded then ')' : rest else rest

-- Read

oneOf :: [Int -> ReadS a] -> Int -> ReadS a
oneOf readers precedence text = concatMap (\reader -> reader precedence text) readers

-- | Parentheses are needed above the given precedence, and allowed anywhere.
within :: Int -> ReadS a -> Int -> ReadS a
within own reader precedence = readParen (precedence > own) reader

yielding :: a -> ReadS a
yielding x text = [(x, text)]

thenField :: Read a => ReadS (a -> b) -> Int -> ReadS b
thenField reader precedence text =
  [(f x, after) | (f, rest) <- reader text, (x, after) <- readsPrec precedence rest]

-- | Goes on with the tokens of some text, however they are spaced.
thenText :: ReadS a -> String -> ReadS a
thenText reader wanted text = [(x, after) | (x, rest) <- reader text, after <- skip wanted rest]
  where
    skip tokens rest = case lex tokens of
      [(token@(_ : _), more)] -> concat [skip more after | (it, after) <- lex rest, it == token]
      _ -> [rest]
