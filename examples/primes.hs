-- An endless list that is defined in terms of itself. Only as much is computed as is printed.

primes :: [Int]
primes = 2 : filter isPrime [3, 5 ..]

isPrime :: Int -> Bool
isPrime n = all (\p -> n `mod` p /= 0) (takeWhile (\p -> p * p <= n) primes)

twins :: [(Int, Int)]
twins = [(p, q) | (p, q) <- zip primes (tail primes), q - p == 2]

main :: IO ()
main = print (take 10 primes) >> print (head (dropWhile ((< 10000) . fst) twins))

-- out: [2,3,5,7,11,13,17,19,23,29]
-- out: (10007,10009)
