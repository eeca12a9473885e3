-- Maps and sets agree with sorted lists through many changes, and stay balanced. The keys reach
-- both ends of Int, however wide that is.
import Control.Exception
import qualified Data.IntMap.Strict as IntMap
import qualified Data.IntSet as IntSet
import Data.List (foldl', insert, nub, sort)
import qualified Data.Map as Map
import qualified Data.Map.Strict as Strict
import qualified Data.Set as Set

randoms :: Int -> [Int]
randoms = iterate (\x -> (x * 75 + 74) `mod` 65537)

keys :: Int -> Int -> [Int]
keys seed n = take n (map spread (randoms seed))
  where
    spread r = [0, 0, 40, minBound, maxBound `div` 2, minBound `div` 4] !! (r `mod` 6) + near r
    near r = r `div` 6 `mod` 70 - 35

-- | Adds each key that is missing, and removes each that is there.
toggled :: (Int -> s -> Bool) -> (Int -> s -> s) -> (Int -> s -> s) -> s -> s
toggled member add remove start = foldl' step start (keys 1 400)
  where step s k = if member k s then remove k s else add k s

-- | What the functions of two sets give, by each kind of container.
pairwise :: [Int] -> [Int] -> [[[Int]]]
pairwise xs ys =
  [ map (nub . sort) [xs ++ ys, filter (`elem` ys) xs, filter (`notElem` ys) xs]
  , [ Set.toList r | f <- [Set.union, Set.intersection, Set.difference]
    , let r = f (Set.fromList xs) (Set.fromList ys), Set.valid r ]
  , [ IntSet.toList (f (IntSet.fromList xs) others)
    | f <- [IntSet.union, IntSet.intersection, IntSet.difference] ]
  , map IntMap.keys
      [m <> IntMap.fromSet id others, IntMap.restrictKeys m others, IntMap.withoutKeys m others]
  ]
  where
    m = IntMap.fromList (zip xs xs)
    others = IntSet.fromList ys

same :: Eq a => [a] -> Bool
same results = and (zipWith (==) results (tail results))

fault :: a -> IO ()
fault x = (evaluate x >> putStrLn "no fault") `catch` \(ErrorCall text) -> putStrLn text

main :: IO ()
main = do
  let model = toggled elem insert (filter . (/=)) []
      set = toggled Set.member Set.insert Set.delete Set.empty
      ints = toggled IntSet.member IntSet.insert IntSet.delete IntSet.empty
      table = toggled IntMap.member (`IntMap.insert` ()) IntMap.delete IntMap.empty
      probes = minBound : maxBound : keys 9 40
  print (Set.valid set, same [model, Set.toList set, IntSet.toList ints, IntMap.keys table])
  print (IntMap.keysSet table == ints, IntSet.fromAscList model == ints)
  print (IntSet.toDescList ints == reverse model, IntSet.size ints == length model)
  print $ and
    [ same [Set.lookupLT k set, IntSet.lookupLT k ints, fst <$> IntMap.lookupLT k table]
        && same [Set.lookupGE k set, IntSet.lookupGE k ints, fst <$> IntMap.lookupGE k table]
        && IntSet.toList (snd (IntSet.split k ints)) == filter (> k) model
        && Set.valid (fst (Set.split k set))
    | k <- probes ]
  print (and [same (pairwise (keys 2 m) (keys 3 n)) | m <- [0, 1, 9, 90], n <- [1, 5, 90]])
  print (and [Set.valid (Set.fromList [1 .. n]) | n <- [0 .. 40 :: Int]])
  print (IntMap.deleteMax table `IntMap.isProperSubmapOf` table)

  let counts = Strict.fromListWith (+) [(w, 1 :: Int) | w <- words "to be or not to be"]
      fibs = Map.fromList [(n, if n < 2 then n else fibs Map.! (n - 1) + fibs Map.! (n - 2))
                          | n <- [0 .. 60 :: Integer]]
  print (Just counts, fibs Map.! 60, Map.size (Map.map undefined counts))
  print (read " fromList [(2,'b'),(-1,'a')]" :: IntMap.IntMap Char)
  print (Map.foldl' (+) 0 (Strict.fromListWith (+) [(n `mod` 7, n) | n <- [1 .. 5000 :: Int]]))
  fault (Strict.insert "be" (errorWithoutStackTrace "strict") counts)
  fault (counts Map.! "question")
  fault (table IntMap.! 12345)
  fault (Set.findMin (Set.filter (> maxBound) set))
-- out: (True,True)
-- out: (True,True)
-- out: (True,True)
-- out: True
-- out: True
-- out: True
-- out: True
-- out: (Just (fromList [("be",2),("not",1),("or",1),("to",2)]),1548008755920,4)
-- out: fromList [(-1,'a'),(2,'b')]
-- out: 12502500
-- out: strict
-- out: Map.!: given key is not an element in the map
-- out: IntMap.!: key 12345 is not an element of the map
-- out: Set.findMin: empty set has no minimal element
