-- Deep recursion: Ackermann's function, right folds over a long list, and a lopsided tree.

size :: Int
size = 10 -- board: 5

ackermann :: Int -> Int -> Int
ackermann 0 n = n + 1
ackermann m 0 = ackermann (m - 1) 1
ackermann m n = ackermann (m - 1) (ackermann m (n - 1))

hash :: [Int] -> Int
hash = foldr (\x rest -> (x + 31 * rest) `mod` 1000003) 0

data Tree = Leaf | Node Tree Int Tree

lopsided :: Int -> Tree
lopsided 0 = Leaf
lopsided n = Node (lopsided (n - 1)) n (Node Leaf n Leaf)

depth :: Tree -> Int
depth Leaf = 0
depth (Node left _ right) = 1 + max (depth left) (depth right)

main :: IO ()
main =
  print
    ( ackermann 3 size
    , sum [hash [k .. long] | k <- [1 .. size]]
    , sum [depth (lopsided (long + k)) | k <- [1 .. size]] )
  where long = 300 * 2 ^ size
