-- Polymorphic arguments and fields.
newtype Church = Church (forall a. (a -> a) -> a -> a)
data Monadic m = Monadic {unit :: forall a. a -> m a, bind :: forall a b. m a -> (a -> m b) -> m b}
newtype Printer = Printer {printer :: forall a. Show a => a -> String}
newtype Identity a = Identity {runIdentity :: a} deriving Functor
newtype Const r a = Const {getConst :: r} deriving Functor
type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s
newtype Region s a = Region a

both :: (forall a. [a] -> [a]) -> ([Int], String) -> ([Int], String)
both f (xs, ys) = (f xs, f ys)

numbers :: (forall a. Num a => a -> a) -> (Int, Double)
numbers f = (f 1, f 1.5)

third :: ((forall a. Show a => a -> String) -> r) -> r
third k = k show

first :: Lens (a, b) a
first f (a, b) = fmap (\x -> (x, b)) (f a)

over :: Lens s a -> (a -> a) -> s -> s
over lens f = runIdentity . lens (Identity . f)

get :: Lens s a -> s -> a
get lens = getConst . lens Const

runRegion :: (forall s. Region s a) -> a
runRegion r = case r of Region x -> x

later :: Int -> forall a. Show a => a -> String
later n x = show n ++ show x

annotated (f :: forall a. a -> a) = (f 1, f 'a')

class Mapper t where
  mapBoth :: (forall a. Show a => a -> String) -> t -> [String]

instance Mapper (Int, Bool) where
  mapBoth f (a, b) = [f a, f b]

main :: IO ()
main = do
  print (both reverse ([1, 2], "ab"), both (take 1) ([1, 2], "ab"), numbers (\x -> x * x + 1))
  let next (Church n) = Church (\s -> s . n s)
      Church two = next (next (Church (\_ z -> z)))
  print (two (+ 1) 0, two ('x' :) "", third (\s -> s 1 ++ s "a"))
  let list = Monadic {unit = (: []), bind = flip concatMap}
  print (bind list "ab" (\c -> bind list [1, 2] (\n -> unit list (c, n))))
  let printers = [Printer show, (Printer show) {printer = const "?"}]
  print [printer p 'a' ++ f () | p@(Printer f) <- printers]
  print (over (first . first) (+ 1) ((1, 2), 3), get first ('a', ()))
  print (runRegion $ Region 1, later 1 'a', annotated id, mapBoth show (1 :: Int, True))

-- out: (([2,1],"ba"),([1],"a"),(2,3.25))
-- out: (2,"xx","1\"a\"")
-- out: [('a',1),('a',2),('b',1),('b',2)]
-- out: ["'a'()","??"]
-- out: (((2,2),3),'a')
-- out: (1,"1'a'",(1,'a'),["1","True"])
