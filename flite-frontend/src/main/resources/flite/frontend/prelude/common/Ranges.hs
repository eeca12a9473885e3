-- Ranges of machine integers. None steps past its limit, so one that reaches the largest integer
-- ends and does not wrap.

enumFrom :: Int -> [Int]
enumFrom from = enumFromTo from maxBound

enumFromTo :: Int -> Int -> [Int]
enumFromTo from to
  | from > to = []
  | otherwise = from : (if from == to then [] else enumFromTo (from + 1) to)

enumFromThen :: Int -> Int -> [Int]
enumFromThen from next = enumFromThenTo from next (if from <= next then maxBound else minBound)

enumFromThenTo :: Int -> Int -> Int -> [Int]
enumFromThenTo from next to
  | from <= next = if next <= to then up from else [from | from <= to]
  | otherwise = if next >= to then down from else [from | from >= to]
  where
    step = next - from
    up !n = n : (if n > to - step then [] else up (n + step))
    down !n = n : (if n < to - step then [] else down (n + step))
