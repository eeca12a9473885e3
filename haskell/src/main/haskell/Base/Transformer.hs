-- | What the instances of every monad transformer are written with. The classes that have methods
-- named like a transformer's own functions are imported apart, qualified.
module Base.Transformer (module Exports) where

import Base.Monad as Exports
import Base.Wrapper as Exports
import Control.Monad as Exports (liftM, liftM2, (<$!>))
import Control.Monad.Error.Class as Exports
import Control.Monad.Fix as Exports
import Control.Monad.Signatures as Exports
import Control.Monad.Trans as Exports
import Data.Functor.Identity as Exports
