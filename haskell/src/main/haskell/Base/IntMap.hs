{-# LANGUAGE CPP, UndecidableInstances #-}

-- | What "Data.IntMap.Lazy" and "Data.IntMap.Strict" have in common.
module Base.IntMap
  ( IntMap, Key
#include "Containers/Exports.inc"
  ) where

import qualified Base.IntMap.Build as Tree
import Base.IntMap.Edit
import Base.IntMap.Merge
import Base.IntMap.Search
import Base.IntMap.Traverse as Tree
import Base.IntMap.Tree
import Base.IntSet (IntSet (..))
import qualified Base.IntSet as IntSet
import Base.IntSet.Block
import Data.Bits ((.|.))

#define NAME "Data.IntMap"
#include "IntMap/Types.inc"
#include "Containers/Maps.inc"

deriving instance Eq a => Eq (IntMap a)

mapKeysMonotonic :: (Key -> Key) -> IntMap a -> IntMap a
mapKeysMonotonic f t = Tree.fromDistinctAscList (\(k, x) -> (f k, x)) (toList t)

-- Sets of keys. A set has the branches that a map would have, but for those within a block.

keysSet :: IntMap a -> IntSet
keysSet = IntSet . go
  where
    go Nil = Nil
    go (Bin middle l r) | startsBlock middle = Bin middle (go l) (go r)
    go t = Tip (blockOf (pivot t)) $! foldlWithKey' (\bits k _ -> bits .|. bitOf k) 0 t

restrictKeys, withoutKeys :: IntMap a -> IntSet -> IntMap a
restrictKeys = keepIfMember True
withoutKeys = keepIfMember False

keepIfMember :: Bool -> IntMap a -> IntSet -> IntMap a
keepIfMember _ Nil _ = Nil
keepIfMember wanted t (IntSet Nil) = if wanted then Nil else t
keepIfMember wanted (Bin middle l r) (IntSet blocks) | startsBlock middle =
  bin middle (half l below) (half r from)
  where half t side = keepIfMember wanted t (IntSet (side middle blocks))
keepIfMember wanted t set = filterWithKey (\k _ -> IntSet.member k set == wanted) t
