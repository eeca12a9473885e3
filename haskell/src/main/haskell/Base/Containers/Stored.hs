-- | Says when containers evaluate what they hold, so that one piece of code serves both the lazy
-- and the strict maps.
--
-- A function that makes a value for a map gives it in a box, which the map opens at once. A strict
-- map's function evaluates the value before it boxes it, and a lazy map's does not. Sequences use
-- the same box to hand over an element without evaluating it.
module Base.Containers.Stored (Stored (..), lazily, strictly, mergeRuns, strictPair) where

data Stored a = Stored a

-- | The two ways to hand a value to what will hold it.
lazily, strictly :: (a -> b) -> a -> b
lazily hold x = hold x
strictly hold !x = hold x

-- | Makes one entry of each run that has equal keys. The function takes the later value first.
mergeRuns :: Eq k => (k -> a -> a -> Stored a) -> [(k, a)] -> [(k, a)]
mergeRuns _ [] = []
mergeRuns f ((firstKey, firstValue) : entries) = go firstKey firstValue entries
  where
    go k x [] = [(k, x)]
    go k x ((next, y) : rest)
      | next /= k = (k, x) : go next y rest
      | Stored merged <- f next y x = go next merged rest

-- | For two results of one pass, of which neither should keep the whole input alive.
strictPair :: a -> b -> (a, b)
strictPair !x !y = (x, y)
