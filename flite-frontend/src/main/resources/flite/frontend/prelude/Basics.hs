-- What is overloaded in Haskell, and here goes by the constructor that it is given.
--
-- The prelude's files share one scope, and a name that starts with "prim" is hidden from programs.
-- A partial function just lacks an equation, so that its fault names it: "no match in 'head'".
--
-- The files in common/ are also included by modules of the Haskell library, so they must mean the
-- same in both languages, and their signatures are checked there. In the other files, signatures
-- are for the reader, and Int stands for characters too, since a character is its code point.

infixl 4 <*>
infixl 1 >>, >>=
infixr 0 `seq`

data Bool = False | True
data Ordering = LT | EQ | GT

-- There can be no "return": nothing says what it should build.

fmap :: (a -> b) -> f a -> f b
fmap f m = case m of
  [] -> []
  _ : _ -> map f m
  Nothing -> Nothing
  Just x -> Just (f x)
  Left _ -> m
  Right x -> Right (f x)
  (a, x) -> (a, f x)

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

(>>) :: m a -> m b -> m b
m >> next = case m of
  () -> next
  _ -> m >>= const next
