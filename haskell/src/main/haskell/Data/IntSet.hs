-- | Sets of integers.
module Data.IntSet
  ( IntSet, Key, empty, singleton, fromList, fromAscList, fromDistinctAscList
  , insert, delete, alterF, null, size, member, notMember, lookupLT, lookupGT, lookupLE, lookupGE
  , findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax, minView, maxView
  , union, unions, difference, (\\), intersection, disjoint, isSubsetOf, isProperSubsetOf
  , fold, foldr, foldl, foldr', foldl', elems, toList, toAscList, toDescList
  , map, mapMonotonic, filter, partition, split, splitMember, splitRoot, showTree, showTreeWith
  ) where

import Base.IntMap.Tree (Key)
import Base.IntSet
import Prelude ()
