-- plain Haskell 2010: n+k patterns and datatype contexts
data (Eq a) => Set a = Empty | Insert a (Set a)
newtype (Ord a, Show a) => Sorted a = Sorted [a] deriving Show

member :: Eq a => a -> Set a -> Bool
member _ Empty = False
member x (Insert y rest) = x == y || member x rest

factorial :: Integer -> Integer
factorial 0 = 1
factorial (n + 1) = (n + 1) * factorial n

fib :: Integral a => a -> a
fib (n + 2) = fib (n + 1) + fib n
fib n = n

below :: Int -> Maybe Int
below x = case x of
  n + 3 -> Just n
  _ -> Nothing

main :: IO ()
main = do
  print (member 'a' (Insert 'b' (Insert 'a' Empty)), Sorted [1, 2])
  print (factorial 22, fib (10 :: Int), fib (-4 :: Integer), map below [2, 3, 4, -5])
  print ([n | (n + 1) <- [0, 1, 2]], (\(n + 1) -> n) 5, let (n + 2) = 7 in n)
  print (let n + 1 = n in 5 + 1)

-- out: (True,Sorted [1,2])
-- out: (1124000727777607680000,55,-4,[Nothing,Just 0,Just 1,Nothing])
-- out: ([0,1],4,5)
-- out: 5
