-- Constructors that hide types and carry instances.
data Showable = forall a. Show a => Showable a
data Stream a = forall s. Stream (s -> Maybe (a, s)) s
data Counter = forall s. Counter {state :: s, step :: s -> s, view :: s -> Int, label :: String}
data Ordered = forall a. (Ord a, Show a) => a :< a | forall b. Integral b => Number !b | Neither
data Evidence a = Num a => Evidence

instance Show Showable where
  showsPrec d (Showable x) = showsPrec d x

deriving instance Show Ordered'
data Ordered' = forall a. Show a => Ordered' a Int

unfold :: Stream a -> [a]
unfold (Stream next seed) = go seed
  where go s = maybe [] (\(x, rest) -> x : go rest) (next s)

judge :: Ordered -> String
judge (a :< b) | a == b = "same" | otherwise = show (max [a] [b])
judge (Number n) = show (toInteger (n * n))
judge Neither = "neither"

wrap :: Int -> Showable -> Showable
wrap 0 s = s
wrap n (Showable x) = wrap (n - 1) (Showable (Just x))

double :: Evidence a -> a -> a
double Evidence x = x + x

main :: IO ()
main = do
  print [Showable 1, Showable "a", Showable (Just (Showable (-2.5))), wrap 3 (Showable ())]
  print (unfold (Stream (\n -> if n > 3 then Nothing else Just (n * n, n + 1)) 1))
  print (map judge ['a' :< 'b', () :< (), Number (2 ^ 40 :: Int), Number (2 ^ 40), Neither])
  let counter = Counter {state = "", step = ('x' :), view = length, label = "text"}
  print (label counter, case counter of Counter {state = s, step = f, view = v} -> v (f (f s)))
  print ([show x | Showable x <- [Showable 'a', Showable ()]], double Evidence 2.5, Ordered' 'a' 1)
  Showable x <- return (Showable [1, 2])
  print x

-- out: [1,"a",Just (-2.5),Just (Just (Just ()))]
-- out: [1,4,9]
-- out: ["\"b\"","same","0","1208925819614629174706176","neither"]
-- out: ("text",2)
-- out: (["'a'","()"],5.0,Ordered' 'a' 1)
-- out: [1,2]
