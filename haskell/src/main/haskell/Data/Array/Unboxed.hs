-- | Immutable arrays of plain numbers, characters and truth values, strict in their elements.
module Data.Array.Unboxed (UArray, module Data.Array.IArray) where

import Base.Array (UArray)
import Data.Array.IArray
