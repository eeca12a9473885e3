-- Functions, booleans, pairs, Maybe and Either.
--
-- The prelude's files share one scope, and a name that starts with "prim" is hidden from programs.
-- Signatures are for the reader. Int stands for characters too, since a character is its code point.
--
-- A partial function just lacks an equation, so that its fault names it: "no match in 'head'".

infixr 9 .
infixl 4 <$>, <*>
infixr 3 &&
infixr 2 ||
infixl 1 >>, >>=, &
infixr 1 =<<
infixl 0 `on`
infixr 0 $, $!, `seq`

data Bool = False | True
data Ordering = LT | EQ | GT
data Maybe a = Nothing | Just a
data Either a b = Left a | Right b

-- Functions

id :: a -> a
id x = x

const :: a -> b -> a
const x _ = x

asTypeOf :: a -> a -> a
asTypeOf x _ = x

(.) :: (b -> c) -> (a -> b) -> a -> c
(.) f g x = f (g x)

flip :: (a -> b -> c) -> b -> a -> c
flip f x y = f y x

($), ($!) :: (a -> b) -> a -> b
f $ x = f x
f $! x = x `seq` f x

(&) :: a -> (a -> b) -> b
x & f = f x

on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on op f x y = op (f x) (f y)

until :: (a -> Bool) -> (a -> a) -> a -> a
until done step x = if done x then x else until done step (step x)

-- Booleans

otherwise :: Bool
otherwise = True

not :: Bool -> Bool
not b = if b then False else True

(&&), (||) :: Bool -> Bool -> Bool
a && b = if a then b else False
a || b = if a then True else b

-- Pairs

fst :: (a, b) -> a
fst (x, _) = x

snd :: (a, b) -> b
snd (_, y) = y

curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f ~(x, y) = f x y

-- Maybe and Either

maybe :: b -> (a -> b) -> Maybe a -> b
maybe none _ Nothing = none
maybe _ f (Just x) = f x

isJust, isNothing :: Maybe a -> Bool
isJust Nothing = False
isJust (Just _) = True
isNothing Nothing = True
isNothing (Just _) = False

fromJust :: Maybe a -> a
fromJust (Just x) = x

fromMaybe :: a -> Maybe a -> a
fromMaybe none Nothing = none
fromMaybe _ (Just x) = x

listToMaybe :: [a] -> Maybe a
listToMaybe [] = Nothing
listToMaybe (x : _) = Just x

maybeToList :: Maybe a -> [a]
maybeToList Nothing = []
maybeToList (Just x) = [x]

catMaybes :: [Maybe a] -> [a]
catMaybes [] = []
catMaybes (Nothing : ms) = catMaybes ms
catMaybes (Just x : ms) = x : catMaybes ms

mapMaybe :: (a -> Maybe b) -> [a] -> [b]
mapMaybe _ [] = []
mapMaybe f (x : xs) = case f x of
  Nothing -> mapMaybe f xs
  Just y -> y : mapMaybe f xs

either :: (a -> c) -> (b -> c) -> Either a b -> c
either f _ (Left x) = f x
either _ g (Right y) = g y

lefts :: [Either a b] -> [a]
lefts es = [x | Left x <- es]

rights :: [Either a b] -> [b]
rights es = [y | Right y <- es]

partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers [] = ([], [])
partitionEithers (e : es) = either (\x -> (x : xs, ys)) (\y -> (xs, y : ys)) e
  where (xs, ys) = partitionEithers es

-- Overloaded in Haskell. Here the constructor of the argument chooses the meaning, which is why
-- there can be no "return": nothing says what it should build.

fmap, (<$>) :: (a -> b) -> f a -> f b
fmap f m = case m of
  [] -> []
  _ : _ -> map f m
  Nothing -> Nothing
  Just x -> Just (f x)
  Left _ -> m
  Right x -> Right (f x)
  (a, x) -> (a, f x)
f <$> m = fmap f m

(<*>) :: f (a -> b) -> f a -> f b
fs <*> m = fs >>= (<$> m)

(>>=) :: m a -> (a -> m b) -> m b
m >>= f = case m of
  [] -> []
  _ : _ -> concatMap f m
  Nothing -> Nothing
  Just x -> f x
  Left _ -> m
  Right x -> f x
  () -> f ()

(=<<) :: (a -> m b) -> m a -> m b
f =<< m = m >>= f

(>>) :: m a -> m b -> m b
m >> next = case m of
  () -> next
  _ -> m >>= const next
