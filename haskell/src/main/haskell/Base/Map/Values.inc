-- The body of "Data.Map.Lazy" and of "Data.Map.Strict", which differ only in STORE.

import Base.Map
import qualified Base.Map.Build as Tree
import qualified Base.Map.Edit as Tree
import qualified Base.Map.Merge as Tree
import qualified Base.Map.Position as Tree
import qualified Base.Map.Traverse as Tree
import qualified Base.Map.Tree as Tree
import Base.Set (Set (..))

#include "Types.inc"
#include "../Containers/Values.inc"

-- What an IntMap lacks, or does otherwise

fromSet :: (k -> a) -> Set k -> Map k a
fromSet f (Set t) = mapWithKey (\k _ -> f k) t

fromDescList :: Eq k => [(k, a)] -> Map k a
fromDescList entries = fromDistinctDescList (mergeRuns (\_ new _ -> STORE Stored new) entries)

fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWith f entries = fromDescListWithKey (\_ new old -> f new old) entries

fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWithKey f entries =
  fromDistinctDescList (mergeRuns (\k new old -> STORE Stored (f k new old)) entries)

fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctDescList entries = fromDistinctAscList (reverse entries)

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt f i t = Tree.updateAt (\k x -> f k x >>= STORE Just) i t
