-- | Actions that are given their own results. The effect happens once, and must not depend on the
-- result.
module Control.Monad.Fix (MonadFix (..), fix) where

import Base.NonEmpty (NonEmpty (..))
import Data.Complex (Complex (..), imagPart, realPart)
import Data.Either (fromRight)
import Data.Function (fix)
import Data.Functor.Identity (Identity)
import Data.List.NonEmpty (fromList, toList)
import Data.Maybe (fromMaybe)
import Data.Monoid
import Data.Ord (Down)
import System.IO (fixIO)

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

instance MonadFix IO where
  mfix = fixIO

instance MonadFix ((->) r) where
  mfix f r = fix (`f` r)

instance MonadFix Maybe where
  mfix f = fix (f . fromMaybe (error "mfix Maybe: Nothing"))

instance MonadFix (Either e) where
  mfix f = fix (f . fromRight (error "mfix Either: Left"))

-- Each position has a knot of its own.

instance MonadFix [] where
  mfix f = from 0
    where
      from n = case fix (drop n . f . head) of
        [] -> []
        x : _ -> x : from (n + 1)

instance MonadFix NonEmpty where
  mfix f = x :| xs
    where x :| xs = fromList (mfix (toList . f))

instance MonadFix Complex where
  mfix f = fix (realPart . f) :+ fix (imagPart . f)

-- In a newtype with no effect, >>= evaluates nothing.

instance MonadFix Identity where mfix f = fix (>>= f)
instance MonadFix Down where mfix f = fix (>>= f)
instance MonadFix Dual where mfix f = fix (>>= f)
instance MonadFix Sum where mfix f = fix (>>= f)
instance MonadFix Product where mfix f = fix (>>= f)

deriving instance MonadFix First
deriving instance MonadFix Last
deriving instance MonadFix f => MonadFix (Alt f)
deriving instance MonadFix f => MonadFix (Ap f)
