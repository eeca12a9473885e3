-- Data.Foldable, Data.Traversable and Data.Monoid.
import Data.Foldable
import Data.Functor.Identity
import Data.Monoid
import Data.Ord (comparing)
import Data.Traversable

-- Has only traverse, so that everything else is a default.
data Tree a = Leaf | Node (Tree a) a (Tree a) deriving Show

instance Functor Tree where fmap = fmapDefault
instance Foldable Tree where foldMap = foldMapDefault
instance Traversable Tree where
  traverse _ Leaf = pure Leaf
  traverse f (Node left x right) = Node <$> traverse f left <*> f x <*> traverse f right

note :: Int -> (String, Int)
note n = (show n, n)

survey :: (Traversable t, Show (t Int)) => t Int -> IO ()
survey t = do
  print ( (toList t, null t, length t, 2 `elem` t, sum t, product t)
        , map ($ t) [foldr (-) 0, foldr' (-) 0, foldl (-) 0, foldl' (-) 0]
        , (fold (fmap show t), foldMap show t, foldMap' show t, traverse note t) )

main :: IO ()
main = do
  let tree = Node (Node Leaf 3 Leaf) 2 (Node Leaf 7 Leaf)
  survey tree >> survey [3, 2, 7] >> survey (Just 2) >> survey Nothing >> survey ('a', 2)
  mapM_ survey [Left 'a', Right 2] >> survey (Identity 2) >> survey (Alt [2, 1])
  print (map ($ tree) [foldr1 (-), foldl1 (-), maximum, minimum], find even tree, 3 `notElem` tree)
  print (maximumBy (comparing odd) tree, minimumBy (comparing even) tree, concatMap show tree)
  print (any even tree, all even tree, and (Just False), or Nothing, concat (Just "ab"))
  print (foldlM (\s -> note . (s -)) 0 tree, foldrM (\x -> note . (x -)) 0 tree)
  print (traverse_ note tree, for_ tree note, sequenceA_ (fmap note tree), msum (fmap show tree))
  print (fmap toList (for tree note), fmap toList (forM tree note), sequenceA [Just 1, Just 2])
  print [fmap toList (by (\s x -> (s + x, s)) 0 tree) | by <- [mapAccumL, mapAccumR]]
  print (mconcat ["a", "b"], Just "a" <> Nothing <> Just "b", mconcat [EQ, GT], (show <> show) 1)
  print (mempty :: ((), String, Ordering, Maybe (), Any), ("a", Sum 1) `mappend` ("b", Sum 2))
  print (Left 'a' <> Right 1 <> Right 2, ("a", "b", "c") <> mempty, mempty <> ((), "a", LT, "b"))
  print (foldMap Sum tree, foldMap Product tree, foldMap (Dual . show) tree)
  print (foldMap (All . odd) tree, foldMap (Any . odd) tree, appEndo (foldMap (Endo . (-)) tree) 0)
  print (foldMap (First . Just) tree, foldMap (Last . Just) tree, foldMap (Alt . Just) tree)
  print (foldMap (Ap . Just . show) tree, Ap [1, 2] * 3 - 1, read "Sum {getSum = 1}" :: Sum Int)
  print (Sum 1 >>= pure, pure succ <*> Product 1, Dual 1 >>= pure, First (Just 1) >> pure 'a')
  print (maximum (Leaf :: Tree Int))

-- out: (([3,2,7],False,3,True,12,42),[8,8,-12,-12],("327","327","327",("327",Node (Node Leaf 3 Leaf) 2 (Node Leaf 7 Leaf))))
-- out: (([3,2,7],False,3,True,12,42),[8,8,-12,-12],("327","327","327",("327",[3,2,7])))
-- out: (([2],False,1,True,2,2),[2,2,-2,-2],("2","2","2",("2",Just 2)))
-- out: (([],True,0,False,0,1),[0,0,0,0],("","","",("",Nothing)))
-- out: (([2],False,1,True,2,2),[2,2,-2,-2],("2","2","2",("2",('a',2))))
-- out: (([],True,0,False,0,1),[0,0,0,0],("","","",("",Left 'a')))
-- out: (([2],False,1,True,2,2),[2,2,-2,-2],("2","2","2",("2",Right 2)))
-- out: (([2],False,1,True,2,2),[2,2,-2,-2],("2","2","2",("2",Identity 2)))
-- out: (([2,1],False,2,True,3,2),[1,1,-3,-3],("21","21","21",("21",Alt {getAlt = [2,1]})))
-- out: ([8,-6,7,2],Just 2,False)
-- out: (7,3,"327")
-- out: (True,False,False,False,"ab")
-- out: (("-3-5-12",-12),("7-58",8))
-- out: (("327",()),("327",()),("327",()),"327")
-- out: (("327",[3,2,7]),("327",[3,2,7]),Just [1,2])
-- out: [(12,[0,3,5]),(12,[9,7,0])]
-- out: ("ab",Just "ab",GT,"11")
-- out: (((),"",EQ,Nothing,Any {getAny = False}),("ab",Sum {getSum = 3}))
-- out: (Right 1,("a","b","c"),((),"a",LT,"b"))
-- out: (Sum {getSum = 12},Product {getProduct = 42},Dual {getDual = "723"})
-- out: (All {getAll = False},Any {getAny = True},8)
-- out: (First {getFirst = Just 3},Last {getLast = Just 7},Alt {getAlt = Just 3})
-- out: (Ap {getAp = Just "327"},Ap {getAp = [2,5]},Sum {getSum = 1})
-- out: (Sum {getSum = 1},Product {getProduct = 2},Dual {getDual = 1},First {getFirst = Just 'a'})
-- err: maximum: empty structure
-- exit: 3
