-- | Mutable state inside a pure computation.
module Control.Monad.ST (ST, runST, fixST, RealWorld, stToIO) where

import Base.ST
