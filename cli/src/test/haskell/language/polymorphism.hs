-- Generalisation, binding groups, and recursion at ever new types.
data Nested a = Flat a | Nest (Nested [a])
data Perfect a = Leaf a | Twice (Perfect (a, a)) deriving (Eq, Show)

render :: Show a => Nested a -> String
render (Flat x) = show x
render (Nest n) = render n

grow :: Show a => Int -> a -> String
grow 0 x = show x
grow n x = grow (n - 1) (x, n)

build :: Int -> a -> Perfect a
build 0 x = Leaf x
build n x = Twice (build (n - 1) (x, x))

isEven 0 = True
isEven n = isOdd (n - 1)
isOdd 0 = False
isOdd n = isEven (n - 1)

-- The signature splits the group, so that 'both' is generalised first.
signed :: Eq a => a -> Bool
signed x = x == x || both True || both "s"
both y = y <= y || signed True

(identity, constant) = (\x -> x, \x _ -> x)

outer :: Show a => a -> [String]
outer x = [with 'c', with True, deep 2 ()]
  where
    with y = show x ++ show y
    deep :: Show b => Int -> b -> String
    deep 0 y = with y
    deep n y = deep (n - 1) [y]

main :: IO ()
main = do
  putStrLn (render (Nest (Nest (Flat ["ab", "c"]))))
  putStrLn (grow 12 'x')
  print (build 2 'a', build 7 () == build 7 (), isEven (10 :: Int), isOdd (7 :: Integer))
  print (signed 'a', identity 1, identity "a", constant 'a' (), outer 1.5)
  let pair x = (x, x)
      none = []
      count [] = 0
      count (_ : xs) = 1 + skip xs
      skip xs = count (drop 1 xs)
  print (pair 'a', pair (), 'a' : none, True : none, count "abc" :: Int, skip [(), ()] :: Double)

-- out: ["ab","c"]
-- out: (((((((((((('x',12),11),10),9),8),7),6),5),4),3),2),1)
-- out: (Twice (Twice (Leaf (('a','a'),('a','a')))),True,True,True)
-- out: (True,1,"a",'a',["1.5'c'","1.5True","1.5[[()]]"])
-- out: (('a','a'),((),()),"a",[True],2,1.0)
