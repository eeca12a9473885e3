-- | Ranges of fractional numbers.
--
-- Each element is worked out from the first, so that errors of rounding do not add up. A range
-- runs to half a step past its limit.
module Base.Steps (stepsFrom, stepsFromThen, stepsFromTo, stepsFromThenTo) where

stepsFrom :: Fractional a => a -> [a]
stepsFrom from = go 0
  where go k = let !x = from + k in x : go (k + 1)

stepsFromThen :: Fractional a => a -> a -> [a]
stepsFromThen from next = go 0
  where
    step = next - from
    go k = let !x = from + k * step in x : go (k + 1)

stepsFromTo :: (Ord a, Fractional a) => a -> a -> [a]
stepsFromTo from to = takeWhile (<= limit) (stepsFrom from)
  where !limit = to + 1 / 2

stepsFromThenTo :: (Ord a, Fractional a) => a -> a -> a -> [a]
stepsFromThenTo from next to = takeWhile within (stepsFromThen from next)
  where
    !limit = to + (next - from) / 2
    within x = if next >= from then x <= limit else x >= limit
