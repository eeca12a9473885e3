-- Superclasses, defaults, contexts on instances and methods, and classes of constructors.
class Show a => Shape a where
  area, perimeter :: a -> Int
  perimeter = (* 4) . area
  describe :: a -> String
  describe x = show x ++ " of " ++ show (area x)
  compareWith :: Shape b => a -> b -> Ordering
  compareWith x y = compare (area x) (area y)
  {-# MINIMAL area #-}

class (Shape a, Ord a) => Solid a where
  unit :: a

data Square = Square Int deriving (Eq, Ord, Show)

instance Shape Square where
  area :: Square -> Int
  area (Square n) = n * n
  {-# INLINE area #-}

instance Solid Square where
  unit = Square 1

instance Shape a => Shape [a] where
  area = sum . map area
  describe [] = "nothing"
  describe (x : xs) = describe x ++ ", " ++ describe xs

instance (Shape a, Shape b) => Shape (a, b) where
  area (a, b) = area a + area b

class Container f where
  empty :: f a
  insert :: a -> f a -> f a
  has :: Eq a => a -> f a -> Bool

instance Container [] where
  empty = []
  insert = (:)
  has = elem

class Sequence s a where
  contains :: Eq a => s a -> a -> Bool

instance Sequence Maybe a where
  contains m x = m == Just x

class Variadic r where
  collect :: [String] -> r

instance Variadic String where
  collect = unwords . reverse

instance (Show a, Variadic r) => Variadic (a -> r) where
  collect seen x = collect (show x : seen)

class Same a where
  same, different :: a -> a -> Bool
  same a b = not (different a b)
  different a b = not (same a b)

instance Same Bool where
  different = (/=)

instance Same ()

viaSuper :: Solid a => [a] -> String
viaSuper xs = show (maximum (unit : xs)) ++ describe xs ++ show (unit `elem` xs)

main :: IO ()
main = do
  putStrLn (describe (Square 2, [[Square 1], []]))
  print (perimeter [Square 3], compareWith (Square 2) [Square 1, Square 2])
  putStrLn (viaSuper [Square 2])
  print (has 'a' (insert 'a' empty :: String), contains (Just 'a') 'a', same True True)
  putStrLn (collect [] 'a' True [()])

-- out: (Square 2,[[Square 1],[]]) of 5
-- out: (36,LT)
-- out: Square 2Square 2 of 4, nothingFalse
-- out: (True,True,True)
-- out: 'a' True [()]
