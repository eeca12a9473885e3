-- The body of "Data.IntMap.Lazy" and of "Data.IntMap.Strict", which differ only in STORE.

import Base.IntMap
import qualified Base.IntMap.Build as Tree
import qualified Base.IntMap.Edit as Tree
import qualified Base.IntMap.Merge as Tree
import qualified Base.IntMap.Traverse as Tree
import qualified Base.IntMap.Tree as Tree
import Base.IntSet (IntSet)
import qualified Base.IntSet as IntSet

#include "Types.inc"
#include "../Containers/Values.inc"

fromSet :: (Key -> a) -> IntSet -> IntMap a
fromSet f set = Tree.fromDistinctAscList (\k -> STORE (k,) (f k)) (IntSet.toList set)
