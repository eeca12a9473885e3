-- | Computations with an input and an output, wired together side by side, by cases or in a loop.
-- Nothing here evaluates a pair before one of its components is needed.
module Control.Arrow
  ( Arrow (..), Kleisli (..), returnA, (>>>), (<<<), (^>>), (>>^), (<<^), (^<<)
  , ArrowZero (..), ArrowPlus (..), ArrowChoice (..), ArrowApply (..), ArrowMonad (..), leftApp
  , ArrowLoop (..)
  ) where

import Base.Monad
import Control.Category (Category, (<<<), (>>>))
import qualified Control.Category as Category
import Control.Monad (liftM, (<=<))
import Control.Monad.Fix (MonadFix (..))
import Data.Bifunctor (bimap)

infixr 5 <+>
infixr 3 ***, &&&
infixr 2 +++, |||
infixr 1 ^>>, >>^, ^<<, <<^

class Category a => Arrow a where
  arr :: (b -> c) -> a b c

  first :: a b c -> a (b, d) (c, d)
  first f = f *** Category.id

  second :: a b c -> a (d, b) (d, c)
  second g = Category.id *** g

  (***) :: a b c -> a b' c' -> a (b, b') (c, c')
  f *** g = first f >>> swapped ^>> first g >>^ swapped
    where swapped pair = (snd pair, fst pair)

  (&&&) :: a b c -> a b c' -> a b (c, c')
  f &&& g = (\x -> (x, x)) ^>> f *** g

class Arrow a => ArrowZero a where
  zeroArrow :: a b c

class ArrowZero a => ArrowPlus a where
  (<+>) :: a b c -> a b c -> a b c

class Arrow a => ArrowChoice a where
  left :: a b c -> a (Either b d) (Either c d)
  left f = f +++ Category.id

  right :: a b c -> a (Either d b) (Either d c)
  right g = Category.id +++ g

  (+++) :: a b c -> a b' c' -> a (Either b b') (Either c c')
  f +++ g = left f >>> either Right Left ^>> left g >>^ either Right Left

  (|||) :: a b d -> a c d -> a (Either b c) d
  f ||| g = f +++ g >>^ either id id

class Arrow a => ArrowApply a where
  app :: a (a b c, b) c

-- | The second output is fed back as the second input.
class Arrow a => ArrowLoop a where
  loop :: a (b, d) (c, d) -> a b c

returnA :: Arrow a => a b b
returnA = arr id

(^>>) :: Arrow a => (b -> c) -> a c d -> a b d
f ^>> g = arr f >>> g

(>>^) :: Arrow a => a b c -> (c -> d) -> a b d
f >>^ g = f >>> arr g

(<<^) :: Arrow a => a c d -> (b -> c) -> a b d
g <<^ f = f ^>> g

(^<<) :: Arrow a => (c -> d) -> a b c -> a b d
g ^<< f = f >>^ g

-- | An instance may define 'left' as this.
leftApp :: ArrowApply a => a b c -> a (Either b d) (Either c d)
leftApp f = either chosen passed ^>> app
  where
    chosen x = (const x ^>> f >>^ Left, ())
    passed y = (arr (const (Right y)), ())

-- Functions

instance Arrow (->) where
  arr f = f
  (***) = bimap

instance ArrowChoice (->) where
  (+++) = bimap
  (|||) = either

instance ArrowApply (->) where
  app (f, x) = f x

instance ArrowLoop (->) where
  loop f x = output
    where (output, fedBack) = f (x, fedBack)

-- | A function with an effect.
newtype Kleisli m a b = Kleisli {runKleisli :: a -> m b}

instance Functor m => Functor (Kleisli m a) where
  fmap f (Kleisli g) = Kleisli (fmap f . g)

instance Applicative m => Applicative (Kleisli m a) where
  pure x = Kleisli (const (pure x))
  Kleisli f <*> Kleisli g = Kleisli (liftA2 (<*>) f g)
  Kleisli f *> Kleisli g = Kleisli (liftA2 (*>) f g)

instance Monad m => Monad (Kleisli m a) where
  Kleisli f >>= next = Kleisli (\x -> f x >>= \y -> runKleisli (next y) x)

instance Alternative m => Alternative (Kleisli m a) where
  empty = Kleisli (const empty)
  Kleisli f <|> Kleisli g = Kleisli (liftA2 (<|>) f g)

instance MonadPlus m => MonadPlus (Kleisli m a) where
  mzero = zeroArrow
  mplus = (<+>)

instance Monad m => Category (Kleisli m) where
  id = Kleisli return
  Kleisli g . Kleisli f = Kleisli (g <=< f)

instance Monad m => Arrow (Kleisli m) where
  arr f = Kleisli (return . f)
  first (Kleisli f) = Kleisli (\pair -> liftM (, snd pair) (f (fst pair)))
  second (Kleisli g) = Kleisli (\pair -> liftM (fst pair,) (g (snd pair)))

instance MonadPlus m => ArrowZero (Kleisli m) where
  zeroArrow = Kleisli (const mzero)

instance MonadPlus m => ArrowPlus (Kleisli m) where
  Kleisli f <+> Kleisli g = Kleisli (liftA2 mplus f g)

instance Monad m => ArrowChoice (Kleisli m) where
  f +++ g = (f >>^ Left) ||| (g >>^ Right)
  Kleisli f ||| Kleisli g = Kleisli (f ||| g)

instance Monad m => ArrowApply (Kleisli m) where
  app = Kleisli (\(Kleisli f, x) -> f x)

instance MonadFix m => ArrowLoop (Kleisli m) where
  loop (Kleisli f) = Kleisli (\x -> liftM fst (mfix (\outputs -> f (x, snd outputs))))

-- | An arrow that needs no input, as an action.
newtype ArrowMonad a b = ArrowMonad (a () b)

instance Arrow a => Functor (ArrowMonad a) where
  fmap f (ArrowMonad m) = ArrowMonad (m >>^ f)

instance Arrow a => Applicative (ArrowMonad a) where
  pure x = ArrowMonad (arr (const x))
  ArrowMonad fs <*> ArrowMonad xs = ArrowMonad (fs &&& xs >>^ uncurry id)

instance ArrowApply a => Monad (ArrowMonad a) where
  ArrowMonad m >>= next = ArrowMonad (m >>> (\x -> (arrow (next x), ())) ^>> app)
    where arrow (ArrowMonad it) = it

instance ArrowPlus a => Alternative (ArrowMonad a) where
  empty = ArrowMonad zeroArrow
  ArrowMonad one <|> ArrowMonad other = ArrowMonad (one <+> other)

instance (ArrowApply a, ArrowPlus a) => MonadPlus (ArrowMonad a)
