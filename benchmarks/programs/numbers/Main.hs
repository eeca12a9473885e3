-- Recreational number theory. Exercises Integer as programs meet it: mostly small values, then
-- Rational arithmetic, and some numbers of hundreds to a few thousand digits.
--
-- Argument: a scale, from which the size of each problem follows.
module Main (main) where

import Data.Char (digitToInt)
import Data.List (find, foldl', genericLength, group, maximumBy, unfoldr)
import Data.Ord (comparing)
import Data.Ratio (denominator, numerator, (%))
import System.Environment (getArgs)

-- Small numbers

collatz :: Integer -> Integer
collatz = go 0
  where
    go steps 1 = steps
    go steps n = (go $! steps + 1) (if even n then n `div` 2 else 3 * n + 1)

factors :: Integer -> [Integer]
factors = go 2
  where
    go p n
      | p * p > n = [n | n > 1]
      | n `mod` p == 0 = p : go p (n `div` p)
      | otherwise = go (if p == 2 then 3 else p + 2) n

properDivisorSum :: Integer -> Integer
properDivisorSum n = product [sum (scanl (*) 1 same) | same <- group (factors n)] - n

amicable :: Integer -> [(Integer, Integer)]
amicable limit =
  [(a, b) | a <- [2 .. limit], let b = properDivisorSum a, a < b, properDivisorSum b == a]

digits :: Integer -> [Integer]
digits = unfoldr (\n -> if n == 0 then Nothing else let (q, r) = n `quotRem` 10 in Just (r, q))

happy :: Integer -> Bool
happy = (== 1) . until (`elem` [1, 4]) (sum . map (^ 2) . digits)

-- Fractions

-- The Bernoulli numbers, by the triangle of Akiyama and Tanigawa.
bernoulli :: [Rational]
bernoulli = map last (scanl extend [1] [2 ..])
  where
    extend row m = scanl (\right (j, old) -> fromInteger j * (old - right)) (1 % m) numbered
      where
        numbered = zip [m - 1, m - 2 ..] row

determinant :: [[Rational]] -> Rational
determinant [] = 1
determinant rows = case span ((== 0) . head) rows of
  (zeros, (pivot : top) : rest) ->
    let eliminate row = zipWith (\x t -> x - head row / pivot * t) (tail row) top
     in (-1) ^ length zeros * pivot * determinant (map eliminate (zeros ++ rest))
  _ -> 0

-- An instalment plan: interest at a monthly rate, rounded to whole cents, until nothing is owed.
totalInterest :: Rational -> Integer -> Integer -> Integer
totalInterest rate payment = go 0
  where
    go paid owed
      | owed <= 0 = paid
      | otherwise = (go $! paid + interest) (owed + interest - payment)
      where
        interest = round (fromInteger owed * rate)

-- Large numbers

powerMod :: Integer -> Integer -> Integer -> Integer
powerMod modulus = go 1
  where
    go result _ 0 = result
    go result base e =
      let result' = if odd e then result * base `mod` modulus else result
       in result' `seq` go result' (base * base `mod` modulus) (e `div` 2)

-- The test of Miller and Rabin, for a large number.
probablyPrime :: Integer -> Bool
probablyPrime n = gcd n (product bases) == 1 && all passes bases
  where
    bases = [2, 3, 5, 7, 11, 13]
    (evens, odds) = span even (iterate (`div` 2) (n - 1))
    passes base = x == 1 || n - 1 `elem` take (length evens) (iterate (\y -> y * y `mod` n) x)
      where
        x = powerMod n base (head odds)

squareRoot :: Integer -> Integer
squareRoot n = go (10 ^ (length (show n) `div` 2 + 1))
  where
    go x = let y = (x + n `div` x) `div` 2 in if y >= x then x else go y

-- Pi times a power of ten, by Machin's formula.
scaledPi :: Integer -> Integer
scaledPi places = (16 * arccot 5 - 4 * arccot 239) `div` 10 ^ 10
  where
    arccot x = sum (zipWith3 term (cycle [1, -1]) [1, 3 ..] (powers x))
    powers x = takeWhile (> 0) (iterate (`div` (x * x)) (10 ^ (places + 10) `div` x))
    term sign k power = sign * (power `div` k)

-- The least x for which x^2 - d y^2 = 1, from the continued fraction of the root of d.
pell :: Integer -> Integer
pell d = go 0 1 whole (1, whole) (0, 1)
  where
    whole = squareRoot d
    go m q a (x0, x) (y0, y)
      | x * x - d * y * y == 1 = x
      | otherwise = go m' q' a' (x, a' * x + x0) (y, a' * y + y0)
      where
        m' = q * a - m
        q' = (d - m' * m') `div` q
        a' = (whole + m') `div` q'

-- The length of a number, the sum of its digits, and its start.
summary :: Integer -> String
summary n = show (length text, sum (map digitToInt text), take 20 text)
  where
    text = show (abs n)

main :: IO ()
main = do
  [scale] <- map read <$> getArgs
  let say label value = putStrLn (label ++ ": " ++ value)
      hilbert = [[1 % (i + j - 1) | j <- [1 .. scale `div` 3]] | i <- [1 .. scale `div` 3]]
      nonSquares = [d | d <- [2 .. 50 * scale], squareRoot d ^ 2 /= d]
      loans = [(r % 12000, 1000 * n) | r <- [10 .. 60], n <- [10 * scale, 11 * scale .. 40 * scale]]
      fibonacci = fst (foldl' (\(a, b) _ -> a `seq` (b, a + b)) (0, 1) [1 .. 200 * scale])
  say "collatz" $ show (maximumBy (comparing snd) [(n, collatz n) | n <- [1 .. 300 * scale]])
  say "amicable" $ show (amicable (500 * scale))
  say "happy" $ show (genericLength (filter happy [1 .. 400 * scale]) % (400 * scale))
  say "interest" $ show (sum [totalInterest rate (owed `div` 100) owed | (rate, owed) <- loans])
  say "harmonic" $ summary (numerator (sum [1 % n | n <- [1 .. 20 * scale]]))
  say "bernoulli" $ summary (numerator (bernoulli !! fromInteger (2 * scale)))
  say "hilbert" $ summary (denominator (determinant hilbert))
  say "pell" $ summary (maximum (map pell nonSquares))
  say "next prime" $ maybe "none" summary (find probablyPrime [10 ^ (2 * scale) ..])
  say "root of two" $ summary (squareRoot (2 * 100 ^ (30 * scale)))
  say "pi" $ summary (scaledPi (30 * scale))
  say "factorial" $ summary (product [1 .. 10 * scale])
  say "fibonacci" $ summary fibonacci
