{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}
-- Constraints that are solved only by way of a superclass, a caller or a derived instance.
class Holds box item | box -> item where
  peek :: box -> item

class Holds box item => Counts box item where
  count :: box -> Int
  label :: forall tag. Show tag => box -> tag -> String
  label box tag = show (tag :: tag) ++ show (count box)

instance Holds [a] a where
  peek = head

instance Counts [a] a where
  count = length

class Joins a b where
  joined :: a -> b -> String

instance Joins [a] Char where
  joined xs c = map (const c) xs

newtype Mark = Mark Char deriving (Joins [a])

class Named a where
  name :: a -> String

instance Named [Char] where
  name = reverse

-- Its inferred context is Named [a].
ofTwo x y = name [x, y]

main :: IO ()
main = print (count "abc", label "ab" True, joined [(), ()] (Mark '!'), ofTwo 'a' 'b')

-- out: (3,"True2","!!","ba")
