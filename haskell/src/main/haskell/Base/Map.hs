{-# LANGUAGE CPP #-}

-- | What "Data.Map.Lazy" and "Data.Map.Strict" have in common.
module Base.Map
  ( Map, valid, lookupIndex, findIndex, elemAt, deleteAt, take, drop, splitAt
  , takeWhileAntitone, dropWhileAntitone, spanAntitone
#include "Containers/Exports.inc"
  ) where

import qualified Base.Map.Build as Tree
import Base.Map.Edit
import Base.Map.Merge
import Base.Map.Position
import Base.Map.Search
import Base.Map.Traverse as Tree
import Base.Map.Tree
import Base.Set (Set (..))
import Data.Functor (void)

#define NAME "Data.Map"
#include "Map/Types.inc"
#include "Containers/Maps.inc"

instance (Eq k, Eq a) => Eq (Map k a) where
  s == t = size s == size t && toList s == toList t

keysSet :: Map k a -> Set k
keysSet t = Set (void t)

restrictKeys, withoutKeys :: Ord k => Map k a -> Set k -> Map k a
restrictKeys t (Set chosen) = intersection t chosen
withoutKeys t (Set chosen) = difference t chosen
