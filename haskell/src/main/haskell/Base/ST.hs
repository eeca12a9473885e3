-- | An action in 'ST' is one in 'IO' that touches only its own variables.
module Base.ST (ST (..), RealWorld, runST, stToIO, fixST) where

import Control.Monad.Fix (MonadFix (..))
import System.IO (fixIO)
import System.IO.Unsafe (unsafePerformIO)

newtype ST s a = ST (IO a)
  deriving (Functor, Applicative, Monad, Semigroup, Monoid)

data RealWorld

instance MonadFail (ST s) where
  fail = errorWithoutStackTrace

instance MonadFix (ST s) where
  mfix = fixST

instance Show (ST s a) where
  showsPrec _ _ = showString "<<ST action>>"

runST :: (forall s. ST s a) -> a
runST action = unsafePerformIO (stToIO action)

stToIO :: ST RealWorld a -> IO a
stToIO (ST action) = action

fixST :: (a -> ST s a) -> ST s a
fixST f = ST (fixIO (\x -> case f x of ST action -> action))
