-- Lazy streams: power series defined in terms of themselves, with coefficients modulo a prime.

size :: Int
size = 1000 -- board: 120

type Series = [Int]

modulus :: Int
modulus = 10007

infixl 6 .+
infixl 7 .*

(.+) :: Series -> Series -> Series
(.+) = zipWith (\a b -> (a + b) `mod` modulus)

scale :: Int -> Series -> Series
scale k = map (\a -> k * a `mod` modulus)

(.*) :: Series -> Series -> Series
(a : as) .* right@(b : bs) = a * b `mod` modulus : scale a bs .+ as .* right

-- Binary trees: C = 1 + x C^2.
catalan :: Series
catalan = 1 : catalan .* catalan

-- Trees whose nodes have at most two children: M = 1 + x M + x^2 M^2.
motzkin :: Series
motzkin = 1 : motzkin .+ (0 : motzkin .* motzkin)

-- The ways to write a number as a sum of parts up to the limit.
partitions :: Int -> Series
partitions limit = foldr withPart (1 : repeat 0) [1 .. limit]
  where
    withPart k others = result
      where result = others .+ (replicate k 0 ++ result)

main :: IO ()
main = print (map (!! size) [catalan, motzkin, partitions size])
