-- Data.List, on ordinary arguments.
import Data.Function (on)
import Data.List
import Data.Ord (comparing)

main :: IO ()
main = do
  let xs = [3, 1, 4, 1, 5] :: [Int]
      ws = words " the\tquick\160brown  fox\n"
  print (head xs, last xs, tail xs, init xs, uncons xs, singleton 'a', xs !! 2)
  print (null xs, length xs, xs ++ [9], map succ xs, reverse xs, filter odd xs)
  print (intersperse ',' "abc", intercalate ", " ws, transpose ws, subsequences "abc")
  print (permutations "abc", concat ws, concatMap show xs, lines "a\n\nb", unlines ws, unwords ws)
  print (foldl (-) 0 xs, foldl' (-) 0 xs, foldl1 (-) xs, foldl1' (-) xs, foldr (-) 0 xs)
  print (foldr1 (-) xs, and [], or [], any even xs, all odd xs, sum xs, product xs)
  print (maximum ws, minimum ws, maximumBy (comparing length) ws, minimumBy (comparing length) ws)
  print (scanl (+) 0 xs, scanl' (+) 0 xs, scanl1 (+) xs, scanr (+) 0 xs, scanr1 (+) xs)
  print (mapAccumL (\s x -> (s + x, s)) 0 xs, mapAccumR (\s x -> (s + x, s)) 0 xs)
  print (map (take 4) [iterate (* 2) 1, iterate' (* 3) 1, repeat 7, replicate 2 8, cycle xs])
  print (unfoldr (\n -> if n > 3 then Nothing else Just (show n, n + 1)) (1 :: Int))
  print (take (-1) xs, drop 9 xs, splitAt 2 xs, span odd xs, break even xs, partition (> 2) xs)
  print (takeWhile odd xs, dropWhile odd xs, dropWhileEnd odd xs, stripPrefix "ab" "abc")
  print (group "mississippi", groupBy (<) xs, inits "ab", tails "ab")
  print [map (`test` "abcd") ["ab", "cd", "bc", "ad"] | test <- searches]
  print ("fox" `elem` ws, 2 `notElem` xs, lookup "fox" (zip ws xs), find even xs)
  print (elemIndex 1 xs, elemIndices 1 xs, findIndex (> 9) xs, findIndices odd xs)
  print (nub xs, nubBy (<) xs, delete 1 xs, deleteBy (<) 3 xs, xs \\ [1, 5], union xs [2, 2, 3])
  print (intersect xs [1], [by (<) xs [4, 2] | by <- [deleteFirstsBy, unionBy, intersectBy]])
  print (sort ws, sortBy (compare `on` length) ws, sortOn last ws)
  print (insert 2 xs, insertBy (flip compare) 2 xs, genericLength xs / (2 :: Double))
  let n = 2 :: Integer
  print (genericTake n xs, genericDrop n xs, genericSplitAt n xs, genericIndex xs n)
  let [a, b, c, d, e, f, g] = [genericReplicate n letter | letter <- "abcdefg"]
  print (unzip (zip a b), unzip3 (zip3 a b c), zipWith (,) a "x", zipWith3 (,,) a b "x")
  print (unzip4 (zip4 a b c d), unzip5 (zip5 a b c d e), unzip6 (zip6 a b c d e f))
  print (unzip7 (zip7 a b c d e f g), zipWith4 (,,,) a b c "x", zipWith5 (,,,,) a b c d "x")
  print (zipWith6 (,,,,,) a b c d e "x", zipWith7 (,,,,,,) a b c d e f "x")
  where
    searches = [isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf]

-- out: (3,5,[1,4,1,5],[3,1,4,1],Just (3,[1,4,1,5]),"a",4)
-- out: (False,5,[3,1,4,1,5,9],[4,2,5,2,6],[5,1,4,1,3],[3,1,1,5])
-- out: ("a,b,c","the, quick, brown, fox",["tqbf","huro","eiox","cw","kn"],["","a","b","ab","c","ac","bc","abc"])
-- out: (["abc","bac","cba","bca","cab","acb"],"thequickbrownfox","31415",["a","","b"],"the\nquick\nbrown\nfox\n","the quick brown fox")
-- out: (-14,-14,-8,-8,10)
-- out: (10,True,False,True,False,14,60)
-- out: ("the","brown","brown","the")
-- out: ([0,3,4,8,9,14],[0,3,4,8,9,14],[3,4,8,9,14],[14,11,10,6,5,0],[14,11,10,6,5])
-- out: ((14,[0,3,4,8,9]),(14,[11,10,6,5,0]))
-- out: [[1,2,4,8],[1,3,9,27],[7,7,7,7],[8,8],[3,1,4,1]]
-- out: ["1","2","3"]
-- out: ([],[],([3,1],[4,1,5]),([3,1],[4,1,5]),([3,1],[4,1,5]),([3,4,5],[1,1]))
-- out: ([3,1],[4,1,5],[3,1,4],Just "c")
-- out: (["m","i","ss","i","ss","i","pp","i"],[[3],[1,4],[1,5]],["","a","ab"],["ab","b",""])
-- out: [[True,False,False,False],[False,True,False,False],[True,True,True,False],[True,True,True,True]]
-- out: (True,True,Just 1,Just 4)
-- out: (Just 1,[1,3],Nothing,[0,1,3,4])
-- out: ([3,1,4,5],[3,1,1],[3,4,1,5],[3,1,1,5],[3,4,1],[3,1,4,1,5,2])
-- out: ([1,1],[[1,4,1],[3,1,4,1,5],[3,1,1]])
-- out: (["brown","fox","quick","the"],["the","fox","quick","brown"],["the","quick","brown","fox"])
-- out: ([2,3,1,4,1,5],[3,2,1,4,1,5],2.5)
-- out: ([3,1],[4,1,5],([3,1],[4,1,5]),4)
-- out: (("aa","bb"),("aa","bb","cc"),[('a','x')],[('a','b','x')])
-- out: (("aa","bb","cc","dd"),("aa","bb","cc","dd","ee"),("aa","bb","cc","dd","ee","ff"))
-- out: (("aa","bb","cc","dd","ee","ff","gg"),[('a','b','c','x')],[('a','b','c','d','x')])
-- out: ([('a','b','c','d','e','x')],[('a','b','c','d','e','f','x')])
