-- Derived Functor, Foldable and Traversable, and instances that a newtype inherits.
import Data.Foldable (toList)

data Tree a = Tip | Node (Tree a) a Int [Maybe a] deriving (Show, Functor, Foldable, Traversable)
data Mixed f b a = Mixed (a, b, [a]) (f a) | Other b deriving (Functor, Foldable, Traversable)
newtype Cont r a = Cont ((a -> r) -> r) deriving Functor
data Ghost a = Ghost deriving (Show, Functor, Foldable, Traversable)

newtype Metres = Metres Double deriving (Eq, Ord, Show, Num, Fractional)
newtype Count = Count Int deriving (Eq, Ord, Show, Enum, Bounded, Num, Real, Integral, Sized)
newtype Log = Log [String] deriving (Show, Semigroup, Monoid)
newtype App a = App (IO a) deriving (Functor, Applicative, Monad)
newtype Stack a = Stack [a] deriving (Show, Functor, Foldable, Traversable, Sized)
newtype Result e a = Result (Either e a) deriving (Show, Functor, Applicative, Monad)
newtype Box a = Box a

deriving instance Show a => Show (Box a)
deriving instance Num a => Num (Box a)
deriving instance Functor Box

class Sized a where
  sizes :: [a] -> Int

instance Sized Int where
  sizes = sum

instance Sized [a] where
  sizes = length . concat

main :: IO ()
main = do
  let tree = Node (Node Tip 1 0 [Nothing]) 2 0 [Just 3, Just 4]
  print (fmap (* 2) tree, 'x' <$ tree)
  print (toList tree, sum tree, length tree, null tree, foldl (flip (:)) [] tree, foldMap show tree)
  traverse (\x -> print x >> return (even x)) tree >>= print
  print (toList (fmap succ (Mixed ('a', (), "bc") (Just 'd'))), null (Other 1 :: Mixed [] Int ()))
  print (case fmap (+ 1) (Cont ($ 1)) of Cont run -> run show, traverse Just (Ghost :: Ghost ()))
  print (null (Node undefined 1 0 undefined), take 1 (toList (Node Tip 1 0 undefined)))
  print (Metres 3 / 2 + 1, Count 7 `divMod` 2, [Count 1 .. 3], toInteger (Count 5))
  print (Log ["a"] <> mempty)
  let App io = do { x <- App (return 1); App (print x); pure (x + 1) }
  io >>= print
  print (sizes [Count 1, 2], sizes [Stack "ab"], sequence (Stack [Just 1]), fmap negate (Box 1 + 2))
  print (Result (Right 1) >>= \x -> Result (Left (x + 1)) :: Result Int ())

-- out: (Node (Node Tip 2 0 [Nothing]) 4 0 [Just 6,Just 8],Node (Node Tip 'x' 0 [Nothing]) 'x' 0 [Just 'x',Just 'x'])
-- out: ([1,2,3,4],10,4,False,[4,3,2,1],"1234")
-- out: 1
-- out: 2
-- out: 3
-- out: 4
-- out: Node (Node Tip False 0 [Nothing]) True 0 [Just False,Just True]
-- out: ("bcde",True)
-- out: ("2",Just Ghost)
-- out: (False,[1])
-- out: (Metres 2.5,(Count 3,Count 1),[Count 1,Count 2,Count 3],5)
-- out: Log ["a"]
-- out: 1
-- out: 2
-- out: (3,2,Just (Stack [1]),Box (-3))
-- out: Result (Left 2)
