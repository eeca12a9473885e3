-- What both "Base.Map" and "Base.IntMap" export.
  , empty, null, size, lookup, (!), (!?), findWithDefault, member, notMember, compose
  , lookupLT, lookupGT, lookupLE, lookupGE, lookupMin, lookupMax, findMin, findMax
  , delete, deleteMin, deleteMax, deleteFindMin, deleteFindMax
  , minView, maxView, minViewWithKey, maxViewWithKey
  , union, unions, difference, (\\), intersection, disjoint
  , isSubmapOf, isSubmapOfBy, isProperSubmapOf, isProperSubmapOfBy
  , foldr, foldl, foldr', foldl', foldrWithKey, foldlWithKey, foldrWithKey', foldlWithKey'
  , foldMapWithKey, keys, elems, assocs, toList, toAscList, toDescList
  , keysSet, restrictKeys, withoutKeys, mapKeys, mapKeysMonotonic
  , filter, filterWithKey, partition, partitionWithKey, split, splitLookup, splitRoot
