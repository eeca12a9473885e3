-- The elements are still thunks when the list has grown old. Their values are made much later, and
-- then only old objects point to them.
boxes :: [Maybe Int]
boxes = map (\n -> if even n then Just (n `div` 2) else Just n) [1 .. 200000]

total :: Int -> Int
total start = foldl (\t (Just n) -> (t + n) `mod` 10007) start boxes

main = print (length boxes, total 1, total 2)

-- engines: direct template
-- out: (200000,7316,7317)
