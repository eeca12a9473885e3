-- Reads eight samples from port 1, writes their moving average to port 2, and gives the largest.

readSamples 0 k = k []
readSamples n k = ld32 1 0 (\x -> x `seq` readSamples (n - 1) (\xs -> k (x : xs)))

averages xs = zipWith3 (\a b c -> (a + b + c) `div` 3) xs (drop 1 xs) (drop 2 xs)

main = readSamples 8 (\xs -> foldr (st32 2) (maximum xs) (averages xs))
