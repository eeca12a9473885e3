-- Building, folding, cutting and zipping lists.
--
-- Each function recurses directly and passes its function argument on unchanged, which is the shape
-- that the optimiser specialises. Accumulators are strict, so that a fold which can run in constant
-- space does so even without the optimiser.

infixl 9 !!
infixr 5 ++

-- Taking apart

head, last :: [a] -> a
head (x : _) = x
last (x : xs) = if null xs then x else last xs

tail, init :: [a] -> [a]
tail (_ : xs) = xs
init (x : xs) = if null xs then [] else x : init xs

uncons :: [a] -> Maybe (a, [a])
uncons [] = Nothing
uncons (x : xs) = Just (x, xs)

null :: [a] -> Bool
null [] = True
null (_ : _) = False

length :: [a] -> Int
length list = go 0 list
  where
    go !n [] = n
    go !n (_ : xs) = go (n + 1) xs

(!!) :: [a] -> Int -> a
(x : xs) !! n
  | n == 0 = x
  | n > 0 = xs !! (n - 1)

-- Transforming

(++) :: [a] -> [a] -> [a]
[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)

map :: (a -> b) -> [a] -> [b]
map _ [] = []
map f (x : xs) = f x : map f xs

filter :: (a -> Bool) -> [a] -> [a]
filter _ [] = []
filter p (x : xs) = if p x then x : filter p xs else filter p xs

reverse :: [a] -> [a]
reverse list = go [] list
  where
    go done [] = done
    go done (x : xs) = go (x : done) xs

concat :: [[a]] -> [a]
concat [] = []
concat (xs : xss) = xs ++ concat xss

concatMap :: (a -> [b]) -> [a] -> [b]
concatMap _ [] = []
concatMap f (x : xs) = f x ++ concatMap f xs

intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse separator (first : others) = first : go others
  where
    go [] = []
    go (x : xs) = separator : x : go xs

intercalate :: [a] -> [[a]] -> [a]
intercalate separator xss = concat (intersperse separator xss)

transpose :: [[a]] -> [[a]]
transpose [] = []
transpose ([] : rows) = transpose rows
transpose ((x : xs) : rows) = (x : [y | y : _ <- rows]) : transpose (xs : [ys | _ : ys <- rows])

subsequences :: [a] -> [[a]]
subsequences list = [] : nonEmpty list
  where
    nonEmpty [] = []
    nonEmpty (x : xs) = [x] : [zs | ys <- nonEmpty xs, zs <- [ys, x : ys]]

-- Every order of the first n elements comes before any that moves a later one, so this also works
-- on an infinite list.
permutations :: [a] -> [[a]]
permutations list = list : go [] list
  where
    go _ [] = []
    go seen (x : later) = concatMap placings (permutations seen) ++ go (x : seen) later
      where
        placings [] = []
        placings (y : ys) = (x : y : ys ++ later) : map (y :) (placings ys)

-- Folding

foldr :: (a -> b -> b) -> b -> [a] -> b
foldr _ z [] = z
foldr f z (x : xs) = f x (foldr f z xs)

foldl, foldl' :: (b -> a -> b) -> b -> [a] -> b
foldl _ z [] = z
foldl f z (x : xs) = foldl f (f z x) xs
foldl' _ !z [] = z
foldl' f !z (x : xs) = foldl' f (f z x) xs

foldr1, foldl1, foldl1' :: (a -> a -> a) -> [a] -> a
foldr1 f (x : xs) = if null xs then x else f x (foldr1 f xs)
foldl1 f (x : xs) = foldl f x xs
foldl1' f (x : xs) = foldl' f x xs

and, or :: [Bool] -> Bool
and [] = True
and (b : bs) = if b then and bs else False
or [] = False
or (b : bs) = if b then True else or bs

all, any :: (a -> Bool) -> [a] -> Bool
all _ [] = True
all p (x : xs) = if p x then all p xs else False
any _ [] = False
any p (x : xs) = if p x then True else any p xs

sum, product :: Num a => [a] -> a
sum list = go 0 list
  where
    go !total [] = total
    go !total (x : xs) = go (total + x) xs
product xs = foldl' (*) 1 xs

maximum, minimum :: Ord a => [a] -> a
maximum (x : xs) = foldl' max x xs
minimum (x : xs) = foldl' min x xs

-- Of equal elements, maximumBy gives the last and minimumBy the first.
maximumBy, minimumBy :: (a -> a -> Ordering) -> [a] -> a
maximumBy order (x : xs) = foldl' (\best y -> if primAfter order best y then best else y) x xs
minimumBy order (x : xs) = foldl' (\best y -> if primAfter order best y then y else best) x xs

-- Scanning

scanl, scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl f z list = z : case list of
  [] -> []
  x : xs -> scanl f (f z x) xs
scanl' f !z list = z : case list of
  [] -> []
  x : xs -> scanl' f (f z x) xs

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ z [] = [z]
scanr f z (x : xs) = f x (head ys) : ys
  where ys = scanr f z xs

scanl1, scanr1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ [] = []
scanl1 f (x : xs) = scanl f x xs
scanr1 _ [] = []
scanr1 _ [x] = [x]
scanr1 f (x : xs) = f x (head ys) : ys
  where ys = scanr1 f xs

mapAccumL, mapAccumR :: (s -> a -> (s, b)) -> s -> [a] -> (s, [b])
mapAccumL _ state [] = (state, [])
mapAccumL f state (x : xs) = (final, y : ys)
  where
    (next, y) = f state x
    (final, ys) = mapAccumL f next xs
mapAccumR _ state [] = (state, [])
mapAccumR f state (x : xs) = (final, y : ys)
  where
    (next, ys) = mapAccumR f state xs
    (final, y) = f next x

-- Building

singleton, repeat :: a -> [a]
singleton x = [x]
repeat x = let xs = x : xs in xs

replicate :: Int -> a -> [a]
replicate n x = if n <= 0 then [] else x : replicate (n - 1) x

cycle :: [a] -> [a]
cycle xs@(_ : _) = let ys = xs ++ ys in ys

iterate, iterate' :: (a -> a) -> a -> [a]
iterate f x = x : iterate f (f x)
iterate' f x = let next = f x in next `seq` x : iterate' f next

unfoldr :: (s -> Maybe (a, s)) -> s -> [a]
unfoldr f seed = case f seed of
  Nothing -> []
  Just (x, next) -> x : unfoldr f next

-- Cutting

take, drop :: Int -> [a] -> [a]
take n list = if n <= 0 then [] else case list of
  [] -> []
  x : xs -> x : take (n - 1) xs
drop n list = if n <= 0 then list else case list of
  [] -> []
  _ : xs -> drop (n - 1) xs

splitAt :: Int -> [a] -> ([a], [a])
splitAt n list = if n <= 0 then ([], list) else case list of
  [] -> ([], [])
  x : xs -> let (front, back) = splitAt (n - 1) xs in (x : front, back)

takeWhile, dropWhile, dropWhileEnd :: (a -> Bool) -> [a] -> [a]
takeWhile _ [] = []
takeWhile p (x : xs) = if p x then x : takeWhile p xs else []
dropWhile _ [] = []
dropWhile p list@(x : xs) = if p x then dropWhile p xs else list
dropWhileEnd _ [] = []
dropWhileEnd p (x : xs) = if p x && null kept then [] else x : kept
  where kept = dropWhileEnd p xs

span, break, partition :: (a -> Bool) -> [a] -> ([a], [a])
span _ [] = ([], [])
span p list@(x : xs)
  | p x = let (front, back) = span p xs in (x : front, back)
  | otherwise = ([], list)
break _ [] = ([], [])
break p list@(x : xs)
  | p x = ([], list)
  | otherwise = let (front, back) = break p xs in (x : front, back)
partition _ [] = ([], [])
partition p (x : xs) = if p x then (x : yes, no) else (yes, x : no)
  where (yes, no) = partition p xs

inits, tails :: [a] -> [[a]]
inits list = go 0 list
  where go !n rest = take n list : (if null rest then [] else go (n + 1) (tail rest))
tails list = list : case list of
  [] -> []
  _ : xs -> tails xs

-- Zipping

zip :: [a] -> [b] -> [(a, b)]
zip (x : xs) (y : ys) = (x, y) : zip xs ys
zip _ _ = []

zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 (x : xs) (y : ys) (z : zs) = (x, y, z) : zip3 xs ys zs
zip3 _ _ _ = []

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith f (x : xs) (y : ys) = f x y : zipWith f xs ys
zipWith _ _ _ = []

zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 f (x : xs) (y : ys) (z : zs) = f x y z : zipWith3 f xs ys zs
zipWith3 _ _ _ _ = []

unzip :: [(a, b)] -> ([a], [b])
unzip [] = ([], [])
unzip ((x, y) : rest) = let (xs, ys) = unzip rest in (x : xs, y : ys)

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 [] = ([], [], [])
unzip3 ((x, y, z) : rest) = let (xs, ys, zs) = unzip3 rest in (x : xs, y : ys, z : zs)
