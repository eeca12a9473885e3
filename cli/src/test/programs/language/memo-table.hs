-- Exponential unless each entry of the local table is evaluated once.
paths :: Int -> Int
paths size = table !! size !! size
  where
    table = [[cell r c | c <- [0 .. size]] | r <- [0 .. size]]
    cell 0 _ = 1
    cell _ 0 = 1
    cell r c = (table !! (r - 1) !! c + table !! r !! (c - 1)) `mod` 10007

main = print (paths 30)

-- out: 4615
