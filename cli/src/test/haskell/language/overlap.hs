{-# LANGUAGE FlexibleInstances, ExistentialQuantification #-}
-- A hidden type, or an instance's own variable, is never taken for a more specific type.
class Pretty a where
  pretty :: a -> String

instance Pretty Int where
  pretty = show

instance Pretty Char where
  pretty c = [c]

instance {-# OVERLAPPING #-} Pretty [Char] where
  pretty text = "'" ++ text ++ "'"

instance Pretty a => Pretty [a] where
  pretty [] = "."
  pretty (x : xs) = pretty x ++ "," ++ pretty xs

class Named a where
  name :: a -> String

instance {-# OVERLAPPABLE #-} Named a where
  name _ = "something"

instance Named Bool where
  name _ = "a truth value"

data Hidden = forall a. Hidden a

nameOfHidden :: Hidden -> String
nameOfHidden (Hidden x) = name x

main :: IO ()
main = do
  putStrLn (pretty [1, 2 :: Int])
  putStrLn (pretty ["ab", "c"])
  putStrLn (name True ++ ", " ++ nameOfHidden (Hidden True))

-- out: 1,2,.
-- out: 'ab','c',.
-- out: a truth value, something
