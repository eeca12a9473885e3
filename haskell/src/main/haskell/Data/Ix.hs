-- | Types whose values can be numbered within bounds, to index an array.
module Data.Ix (Ix (range, index, inRange, rangeSize)) where

import Base.Ix
