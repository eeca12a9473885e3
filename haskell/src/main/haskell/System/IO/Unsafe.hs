-- | Actions that happen when a value is needed.
module System.IO.Unsafe
  ( unsafePerformIO, unsafeDupablePerformIO, unsafeInterleaveIO, unsafeFixIO
  ) where

import Base.IO (run)
import Base.Prim
import System.IO (fixIO)

unsafePerformIO, unsafeDupablePerformIO :: IO a -> a
unsafePerformIO action = case run action (unsafeCoerce (0 :: Int)) of Done x -> x
unsafeDupablePerformIO = unsafePerformIO

unsafeInterleaveIO :: IO a -> IO a
unsafeInterleaveIO action = IO (\_ -> Done (unsafePerformIO action))

unsafeFixIO :: (a -> IO a) -> IO a
unsafeFixIO = fixIO
