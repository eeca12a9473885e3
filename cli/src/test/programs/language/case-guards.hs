-- When every guard of an alternative fails, the next alternative is tried.
classify :: Maybe [Int] -> Int
classify m = case m of
  Just (x : rest) | x < 0 -> 1
                  | big, null rest -> 2
    where big = x > 100
  Just xs | let n = length xs, n > 2, [_, _, z] <- xs -> z
  Just [] -> 4
  _ -> 5

main = print (map classify [Just [-1], Just [101], Just [101, 0], Just [1, 2, 33], Just [1, 2, 3, 4], Just [], Nothing])

-- out: [1,2,5,33,5,4,5]
