-- Lazy streams: the primes twice over, by trial division and by merging streams of multiples.

size :: Int
size = 80000 -- board: 1000

byDivision :: [Int]
byDivision = 2 : filter isPrime [3, 5 ..]
  where isPrime n = all (\p -> n `rem` p /= 0) (takeWhile (\p -> p * p <= n) byDivision)

bySieve :: [Int]
bySieve = 2 : [3 ..] `without` foldr multiples [] bySieve
  where multiples p rest = p * p : merge [p * p + p, p * p + 2 * p ..] rest

merge :: [Int] -> [Int] -> [Int]
merge left@(x : xs) right@(y : ys)
  | x < y = x : merge xs right
  | x > y = y : merge left ys
  | otherwise = x : merge xs ys

without :: [Int] -> [Int] -> [Int]
without left@(x : xs) right@(y : ys)
  | x < y = x : without xs right
  | x > y = without left ys
  | otherwise = without xs ys

main :: IO ()
main = print (byDivision !! size, bySieve !! size)
