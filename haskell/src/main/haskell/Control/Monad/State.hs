-- | The lazy version is the usual one.
module Control.Monad.State (module Control.Monad.State.Lazy) where

import Control.Monad.State.Lazy
