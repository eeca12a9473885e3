-- A red-black tree. Patterns say when to rebalance, and show prints any value.

data Colour = R | B deriving Show
data Tree = Leaf | Node Colour Tree Int Tree deriving Show

insert :: Int -> Tree -> Tree
insert x tree = Node B left root right
  where
    Node _ left root right = go tree
    go Leaf = Node R Leaf x Leaf
    go node@(Node colour l y r)
      | x < y = balance colour (go l) y r
      | x > y = balance colour l y (go r)
      | otherwise = node

balance :: Colour -> Tree -> Int -> Tree -> Tree
balance B (Node R (Node R a x b) y c) z d = Node R (Node B a x b) y (Node B c z d)
balance B (Node R a x (Node R b y c)) z d = Node R (Node B a x b) y (Node B c z d)
balance B a x (Node R (Node R b y c) z d) = Node R (Node B a x b) y (Node B c z d)
balance B a x (Node R b y (Node R c z d)) = Node R (Node B a x b) y (Node B c z d)
balance colour l x r = Node colour l x r

height :: Tree -> Int
height Leaf = 0
height (Node _ l _ r) = 1 + max (height l) (height r)

fromList :: [Int] -> Tree
fromList = foldr insert Leaf

main :: IO ()
main = print (fromList [1, 2, 3]) >> print (height (fromList [1 .. 1000]))

-- out: Node B (Node B Leaf 1 Leaf) 2 (Node B Leaf 3 Leaf)
-- out: 15
