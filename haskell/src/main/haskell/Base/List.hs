{-# LANGUAGE CPP #-}

-- | The functions on lists that F-lite has too. Those that "Data.List" offers for any 'Foldable'
-- take only lists here.
module Base.List where

import Base.Char (isSpace)
import Data.Maybe (listToMaybe)
import Data.Ord (comparing)
import Prelude hiding
  ( all, and, any, concat, concatMap, elem, foldl, foldl1, foldr, foldr1, length, maximum, minimum
  , notElem, null, or, product, sum )

#include "common/Lists.hs"
#include "common/Searching.hs"
#include "common/Lines.hs"
