{-# LANGUAGE ExistentialQuantification #-}

-- Parses programs of a small imperative language, and gives each to several tagless-final
-- interpreters. Exercises classes: superclasses, default methods, instances with contexts, monads
-- and a parser of its own, Foldable, Traversable, Monoid, and existential types.
--
-- Argument: the number of rounds, each with programs of its own.
module Main (main) where

import Control.Monad (forM_)
import Data.Char (ord)
import Data.Foldable (foldl')
import qualified Data.Map.Strict as Map
import Data.Monoid (Sum (..))
import Data.Semigroup (Max (..))
import Data.Traversable (mapAccumL)
import Interpreters
import Language
import Parser (parse)
import System.Environment (getArgs)
import System.Exit (die)

class Digest a where
  digest :: a -> Int

instance Digest Int where
  digest = id

instance Digest Char where
  digest = ord

instance Digest a => Digest [a] where
  digest = foldl' (\h x -> mix h (digest x)) 7

instance Digest a => Digest (Sum a) where
  digest = digest . getSum

instance (Digest a, Digest b) => Digest (a, b) where
  digest (a, b) = mix (digest a) (digest b)

mix :: Int -> Int -> Int
mix h n = (h * 31 + n) `mod` 1000000007

-- An interpreter, with a way to observe what it makes of a program.
data Backend = forall r a. (Imperative r, Digest a, Show a) => Backend String (r -> a)

backends :: [Backend]
backends =
  [ Backend "run" (snd . execute . run),
    Backend "metered" (fst . execute . meter . run),
    Backend "printed" (`printed` ""),
    Backend "shape" (\(Shape (Sum size, Max depth)) -> (size, depth))
  ]

sources :: Int -> [String]
sources seed = map (\body -> "{ seed = " ++ show seed ++ "; " ++ unlines body ++ "}") bodies
  where
    bodies =
      [ [ "n = 100 + seed % 500; last = n + 12;",
          "while n < last {",
          "  d = 2; prime = 1;",
          "  while prime * (d * d < n + 1) { if n % d == 0 { prime = 0; } d = d + 1; }",
          "  if prime { emit n; } n = n + 1;",
          "}"
        ],
        [ "i = 1;",
          "while i < 12 {",
          "  a = seed * 37 + i; b = i * i + 60;",
          "  while b { rest = a % b; a = b; b = rest; }",
          "  sum = sum + a; i = i + 1;",
          "}",
          "emit sum;"
        ],
        [ "x = seed; low = 1000;",
          "while count < 30 {",
          "  x = (x * 75 + 74) % 65537; step = x % 21 - 10; place = place + step;",
          "  if place < low { low = place; } else { if high < place { high = place; } }",
          "  count = count + 1;",
          "}",
          "emit high - low; emit (high + low) * (place - 1);"
        ]
      ]

-- Numbers the variables in the order of their first use.
allocate :: Traversable t => t String -> t Int
allocate = snd . mapAccumL slot Map.empty
  where
    slot known name = case Map.lookup name known of
      Just n -> (known, n)
      Nothing -> (Map.insert name (Map.size known) known, Map.size known)

compile :: String -> IO (Tree Int)
compile source = maybe (die ("cannot parse " ++ source)) (pure . allocate) (parse block source)

-- A digest of the program's variables, then one for each backend.
observations :: Tree Int -> [Int]
observations tree =
  digest (length tree, foldMap Sum tree) :
  [digest (see (interpret tree)) | Backend _ see <- backends]

rounds :: [Int] -> [Int] -> IO [Int]
rounds [] digests = pure digests
rounds (seed : seeds) digests = do
  trees <- traverse compile (sources seed)
  let digests' = foldl' (zipWith mix) digests (map observations trees)
  sum digests' `seq` rounds seeds digests'

main :: IO ()
main = do
  [count] <- map read <$> getArgs
  trees <- traverse compile (sources count)
  forM_ trees $ \tree -> forM_ backends $ \(Backend name see) ->
    putStrLn (name ++ ": " ++ show (see (interpret tree)))
  rounds [1 .. count] (repeat 0) >>= print
