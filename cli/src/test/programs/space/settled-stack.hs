-- The thunks grow old while they wait on a deep stack. On the way back each gets a young value, to
-- which only that old thunk points.
levels :: [[Int]]
levels = [0] : map deeper levels

deeper :: [Int] -> [Int]
deeper (n : _) = case reverse [n .. n + 20] of m : _ -> [m `mod` 1009, n]

main = print (levels !! 100000, sum (map sum (take 100000 levels)))

-- engines: direct template
-- out: ([162,142],100792238)
