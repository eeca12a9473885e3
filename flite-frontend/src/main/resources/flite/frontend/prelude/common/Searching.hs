-- Searching and sorting lists, and lists as sets.

infix 5 \\ -- A backslash at the end of a line would join the next to it, under CPP.
infix 4 `elem`, `notElem`

-- Searching

elem, notElem :: Eq a => a -> [a] -> Bool
elem _ [] = False
elem x (y : ys) = if x == y then True else elem x ys
notElem x ys = not (elem x ys)

lookup :: Eq k => k -> [(k, a)] -> Maybe a
lookup _ [] = Nothing
lookup key ((k, value) : rest) = if key == k then Just value else lookup key rest

find :: (a -> Bool) -> [a] -> Maybe a
find _ [] = Nothing
find p (x : xs) = if p x then Just x else find p xs

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices p list = go 0 list
  where
    go _ [] = []
    go !i (x : xs) = if p x then i : go (i + 1) xs else go (i + 1) xs

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex p xs = listToMaybe (findIndices p xs)

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices x ys = findIndices (x ==) ys

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex x ys = findIndex (x ==) ys

stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] ys = Just ys
stripPrefix (x : xs) (y : ys) | x == y = stripPrefix xs ys
stripPrefix _ _ = Nothing

isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf [] _ = True
isPrefixOf _ [] = False
isPrefixOf (x : xs) (y : ys) = x == y && isPrefixOf xs ys

-- One walker starts the suffix's length ahead, so the other stops where the suffix must begin.
isSuffixOf suffix list = start suffix list
  where
    start [] ahead = walk ahead list
    start _ [] = False
    start (_ : xs) (_ : ahead) = start xs ahead
    walk [] behind = isPrefixOf suffix behind
    walk (_ : ahead) (_ : behind) = walk ahead behind

isInfixOf xs ys = any (isPrefixOf xs) (tails ys)

isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf wanted@(x : xs) (y : ys) = isSubsequenceOf (if x == y then xs else wanted) ys

-- Sets

nub :: Eq a => [a] -> [a]
nub xs = nubBy (==) xs

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy same list = go [] list
  where
    go _ [] = []
    go seen (x : xs) = if any (`same` x) seen then go seen xs else x : go (x : seen) xs

delete :: Eq a => a -> [a] -> [a]
delete x ys = deleteBy (==) x ys

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _ _ [] = []
deleteBy same x (y : ys) = if same x y then ys else y : deleteBy same x ys

(\\), union, intersect :: Eq a => [a] -> [a] -> [a]
xs \\ ys = deleteFirstsBy (==) xs ys
union xs ys = unionBy (==) xs ys
intersect xs ys = intersectBy (==) xs ys

deleteFirstsBy, unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy _ xs [] = xs
deleteFirstsBy same xs (y : ys) = deleteFirstsBy same (deleteBy same y xs) ys
unionBy same xs ys = xs ++ deleteFirstsBy same (nubBy same ys) xs
intersectBy same xs ys = if null xs || null ys then [] else [x | x <- xs, any (same x) ys]

group :: Eq a => [a] -> [[a]]
group xs = groupBy (==) xs

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy same (x : xs) = (x : alike) : groupBy same rest
  where (alike, rest) = span (same x) xs

-- Sorting

insert :: Ord a => a -> [a] -> [a]
insert x ys = insertBy compare x ys

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy _ x [] = [x]
insertBy order x list@(y : ys) = if primAfter order x y then y : insertBy order x ys else x : list

sort :: Ord a => [a] -> [a]
sort xs = sortBy compare xs

-- Computes each key once.
sortOn :: Ord k => (a -> k) -> [a] -> [a]
sortOn key xs = map snd (sortBy (comparing fst) (map keyed xs))
  where keyed x = let k = key x in k `seq` (k, x)

-- A stable, lazy merge sort of the runs that the list already has. An ordered or reversed list
-- takes linear time, and so does finding the first element.
sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy order xs = primMergeAll order (primRuns order xs)

primAfter :: (a -> a -> Ordering) -> a -> a -> Bool
primAfter order x y = case order x y of
  GT -> True
  _ -> False

-- A falling run must fall strictly, or turning it round would swap equal elements.
primRuns :: (a -> a -> Ordering) -> [a] -> [[a]]
primRuns order (a : b : list) =
  if primAfter order a b then falling b [a] list else rising b [a] list
  where
    falling x run (y : ys) | primAfter order x y = falling y (x : run) ys
    falling x run rest = (x : run) : primRuns order rest
    rising x run (y : ys) | not (primAfter order x y) = rising y (x : run) ys
    rising x run rest = let done = reverse (x : run) in done `seq` done : primRuns order rest
primRuns _ short = [short]

primMergeAll :: (a -> a -> Ordering) -> [[a]] -> [a]
primMergeAll _ [run] = run
primMergeAll order runs = primMergeAll order (primMergePairs order runs)

primMergePairs :: (a -> a -> Ordering) -> [[a]] -> [[a]]
primMergePairs order (xs : ys : runs) =
  let merged = primMerge order xs ys in merged `seq` merged : primMergePairs order runs
primMergePairs _ runs = runs

primMerge :: (a -> a -> Ordering) -> [a] -> [a] -> [a]
primMerge _ [] right = right
primMerge _ left [] = left
primMerge order left@(x : xs) right@(y : ys)
  | primAfter order x y = y : primMerge order left ys
  | otherwise = x : primMerge order xs right
