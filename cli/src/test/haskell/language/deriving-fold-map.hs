-- A derived foldMap follows the shape of the value, which a sum of fractions or an endless left
-- branch can tell.
import Data.Monoid

data Tree a = Tip | Fork (Tree a) (a, Int) [Maybe a]
  deriving (Foldable)

newtype Shape = Shape String

instance Semigroup Shape where
  Shape x <> Shape y = Shape ("(" ++ x ++ y ++ ")")

instance Monoid Shape where
  mempty = Shape "."

main :: IO ()
main = do
  case foldMap (Shape . pure) (Fork (Fork Tip ('a', 0) []) ('b', 0) [Nothing, Just 'c']) of
    Shape text -> putStrLn text
  let endless = Fork endless ('x', 0) [Just 'y']
  print (getLast (foldMap (Last . Just) endless), foldl (\_ x -> x) '?' endless)

-- out: ((.(a.))(b(.(c.))))
-- out: (Just 'y','y')
