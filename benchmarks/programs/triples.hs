-- Comprehensions: Pythagorean triples, amicable numbers and sums of two cubes, by brute force.

size :: Int
size = 1100 -- board: 100

triples :: Int -> [(Int, Int, Int)]
triples n =
  [(a, b, c) | c <- [1 .. n], b <- [1 .. c], a <- [1 .. b], a * a + b * b == c * c, gcd a b == 1]

divisors :: Int -> [Int]
divisors n = [d | d <- [1 .. n `div` 2], n `mod` d == 0]

amicable :: Int -> [(Int, Int)]
amicable n = [(a, b) | a <- [2 .. n], let b = sum (divisors a), a < b, sum (divisors b) == a]

taxicabs :: Int -> [Int]
taxicabs n =
  [ total
  | a <- [1 .. n], b <- [a .. n], let total = cube a + cube b
  , c <- [a + 1 .. b], d <- [c .. b], cube c + cube d == total ]
  where cube x = x * x * x

main :: IO ()
main =
  print
    ( sum [a + b + c | (a, b, c) <- triples size]
    , amicable (10 * size)
    , length (taxicabs (size `div` 4)) )
