-- | The classes from 'Functor' to 'MonadPlus'.
module Base.Monad where

infixl 4 <$, <*>, *>, <*
infixl 3 <|>
infixl 1 >>, >>=

class Functor f where
  fmap :: (a -> b) -> f a -> f b

  (<$) :: a -> f b -> f a
  x <$ m = fmap (const x) m

class Functor f => Applicative f where
  pure :: a -> f a

  (<*>) :: f (a -> b) -> f a -> f b
  fs <*> xs = liftA2 id fs xs

  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  liftA2 f xs ys = fmap f xs <*> ys

  (*>) :: f a -> f b -> f b
  xs *> ys = (id <$ xs) <*> ys

  (<*) :: f a -> f b -> f a
  xs <* ys = liftA2 const xs ys

class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b

  (>>) :: m a -> m b -> m b
  m >> next = m >>= \_ -> next

  return :: a -> m a
  return = pure

class Monad m => MonadFail m where
  fail :: String -> m a

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a

  -- | Each ties a knot, so that a parser is built once however often it repeats.
  some, many :: f a -> f [a]
  some item = let items = liftA2 (:) item (items <|> pure []) in items
  many item = let items = liftA2 (:) item items <|> pure [] in items

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mzero = empty

  mplus :: m a -> m a -> m a
  mplus = (<|>)
