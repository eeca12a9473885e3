-- | Mutable arrays that C can read and write.
module Data.Array.Storable
  ( StorableArray, withStorableArray, touchStorableArray, module Data.Array.MArray
  ) where

import Base.Array.Storable
import Data.Array.MArray
