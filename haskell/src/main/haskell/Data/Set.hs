-- | Sets of ordered elements.
module Data.Set
  ( Set, empty, singleton, fromList, fromAscList, fromDescList
  , fromDistinctAscList, fromDistinctDescList, insert, delete, alterF
  , null, size, member, notMember, lookupLT, lookupGT, lookupLE, lookupGE
  , lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax
  , minView, maxView, union, unions, difference, (\\), intersection
  , disjoint, isSubsetOf, isProperSubsetOf, disjointUnion, cartesianProduct, powerSet
  , fold, foldr, foldl, foldr', foldl', elems, toList, toAscList, toDescList
  , map, mapMonotonic, filter, partition, split, splitMember, splitRoot
  , takeWhileAntitone, dropWhileAntitone, spanAntitone
  , lookupIndex, findIndex, elemAt, deleteAt, take, drop, splitAt, valid, showTree, showTreeWith
  ) where

import Base.Set
import Prelude ()
