-- What string patterns are compiled to. The compiler's class Trie describes the data.

-- Gives the number of the literal run that a list starts with, or 0, in front of the rest of the
-- list. It evaluates just what testing each run in turn, cell by cell, would evaluate.
primMatch :: Int -> [Int] -> [Int]
primMatch node list = let !count = primPooled node in primMatchRun (node + 1) count list

primMatchRun :: Int -> Int -> [Int] -> [Int]
primMatchRun at count list
  | count > 0 = case list of
      x : xs | x == primPooled at -> primMatchRun (at + 1) (count - 1) xs
      _ -> [0]
  | otherwise =
      let !outcome = primPooled at; !ways = primPooled (at + 1) in
      if ways == 0 then outcome : list else case list of
        [] -> outcome : list
        x : xs | ways > 1 -> case primMatchPair x (at + 2) (ways - 1) of
          0 -> [0]
          next -> primMatch next xs
        _ -> [0]

-- Bisects so many pairs, and gives the node for an element, or 0.
primMatchPair :: Int -> Int -> Int -> Int
primMatchPair x first count
  | count == 0 = 0
  | otherwise =
      let !half = count `shiftR` 1; !pair = first + half + half; !literal = primPooled pair in
      if x == literal then pair + primPooled (pair + 1)
      else if x < literal then primMatchPair x first half
      else primMatchPair x (pair + 2) (count - half - 1)
