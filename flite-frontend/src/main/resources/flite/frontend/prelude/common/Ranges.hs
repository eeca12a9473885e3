-- Ranges of machine integers. One that reaches the largest integer ends and does not wrap. Those
-- without a limit notice that a step has wrapped, which saves each thunk from holding the limit.

enumFrom :: Int -> [Int]
enumFrom !from = from : (let next = from + 1 in if next < from then [] else enumFrom next)

enumFromTo :: Int -> Int -> [Int]
enumFromTo from to = if from > to then [] else up from
  where
    up !n = n : (if n == to then [] else up (n + 1))

enumFromThen :: Int -> Int -> [Int]
enumFromThen from next = if from <= next then up from else down from
  where
    step = next - from
    up !n = n : (let m = n + step in if m < n then [] else up m)
    down !n = n : (let m = n + step in if m > n then [] else down m)

enumFromThenTo :: Int -> Int -> Int -> [Int]
enumFromThenTo from next to
  | from <= next = if next <= to then up from else [from | from <= to]
  | otherwise = if next >= to then down from else [from | from >= to]
  where
    step = next - from
    up !n = n : (if n > to - step then [] else up (n + step))
    down !n = n : (if n < to - step then [] else down (n + step))
