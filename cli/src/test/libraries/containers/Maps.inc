-- The checks that hold of a Map and of an IntMap. M and S qualify the map and the set, and the
-- types K, M and S are those of a key, a map and a set. Lazy qualifies the lazy map.

instance Arbitrary M where
  arbitrary = listed Lazy.fromList <$> scaled (+ 3) arbitrary

instance Arbitrary S where
  arbitrary = S.fromList . map chosen <$> arbitrary

queries :: IO ()
queries = do
  check "null" (M.null :: M -> Bool)
  check "size" (M.size :: M -> Int)
  check "lookup" (keyed (M.lookup :: K -> M -> Maybe Int))
  check "!?" (keyed (flip (M.!?) :: K -> M -> Maybe Int))
  check "!" (\(m :: M) -> map (m M.!) (M.keys m))
  check "member" (keyed (M.member :: K -> M -> Bool))
  check "notMember" (keyed (M.notMember :: K -> M -> Bool))
  check "findWithDefault" (keyed . (M.findWithDefault :: Int -> K -> M -> Int))
  check "lookupLT" (keyed (M.lookupLT :: K -> M -> Maybe (K, Int)))
  check "lookupGT" (keyed (M.lookupGT :: K -> M -> Maybe (K, Int)))
  check "lookupLE" (keyed (M.lookupLE :: K -> M -> Maybe (K, Int)))
  check "lookupGE" (keyed (M.lookupGE :: K -> M -> Maybe (K, Int)))
  check "lookupMin" (M.lookupMin :: M -> Maybe (K, Int))
  check "lookupMax" (M.lookupMax :: M -> Maybe (K, Int))
  check "findMin and findMax" (nonEmpty (\m -> (M.findMin m, M.findMax m)))
  check "deleteFindMin" (nonEmpty M.deleteFindMin)
  check "deleteFindMax" (nonEmpty M.deleteFindMax)
  check "delete" (keyed (M.delete :: K -> M -> M))
  check "deleteMin" (M.deleteMin :: M -> M)
  check "deleteMax" (M.deleteMax :: M -> M)
  check "minView" (M.minView :: M -> Maybe (Int, M))
  check "maxView" (M.maxView :: M -> Maybe (Int, M))
  check "minViewWithKey" (M.minViewWithKey :: M -> Maybe ((K, Int), M))
  check "maxViewWithKey" (M.maxViewWithKey :: M -> Maybe ((K, Int), M))
  check "union" (M.union :: M -> M -> M)
  check "unions" (M.unions . take 3 :: [M] -> M)
  check "difference" (both (M.\\))
  check "intersection" (both M.intersection)
  check "disjoint" (both M.disjoint)
  check "isSubmapOf" (submaps M.isSubmapOf)
  check "isSubmapOfBy" (submaps (M.isSubmapOfBy (<=)))
  check "compose" (\(!s :: M) (!t :: M) -> M.compose s (M.mapWithKey const t))
  check "keysSet" (M.keysSet :: M -> S)
  check "restrictKeys" (\(!m :: M) (!s :: S) -> M.restrictKeys m s)
  check "withoutKeys" (\(!m :: M) (!s :: S) -> M.withoutKeys m s)
  check "foldr" (M.foldr :: (Int -> Int -> Int) -> Int -> M -> Int)
  check "foldl" (M.foldl :: (Int -> Int -> Int) -> Int -> M -> Int)
  check "foldrWithKey" (M.foldrWithKey :: (K -> Int -> Int -> Int) -> Int -> M -> Int)
  check "foldlWithKey" (M.foldlWithKey :: (Int -> K -> Int -> Int) -> Int -> M -> Int)
  check "foldr'" (M.foldr' (-) :: Int -> M -> Int)
  check "foldl'" (M.foldl' (\n x -> 2 * n + x) :: Int -> M -> Int)
  check "foldrWithKey'" (M.foldrWithKey' (\k x rest -> (k, x) : rest) [] :: M -> [(K, Int)])
  check "foldlWithKey'" (M.foldlWithKey' (\rest k x -> (k, x) : rest) [] :: M -> [(K, Int)])
  check "foldMapWithKey" (M.foldMapWithKey (\k x -> [(k, x)]) :: M -> [(K, Int)])
  check "lists" (\(m :: M) -> (M.keys m, M.elems m, M.assocs m, M.toAscList m, M.toDescList m))
  check "mapKeys" (\(f :: K -> Chosen K) (m :: M) -> M.mapKeys (chosen . f) m)
  check "mapKeysMonotonic" (M.mapKeysMonotonic id :: M -> M)
  check "filter" (M.filter :: (Int -> Bool) -> M -> M)
  check "filterWithKey" (M.filterWithKey :: (K -> Int -> Bool) -> M -> M)
  check "partition" (M.partition :: (Int -> Bool) -> M -> (M, M))
  check "partitionWithKey" (M.partitionWithKey :: (K -> Int -> Bool) -> M -> (M, M))
  check "split" (\(Chosen !k) (m :: M) -> M.split k m)
  check "splitLookup" (\(Chosen !k) (m :: M) -> M.splitLookup k m)
  check "splitRoot" (concatMap M.toList . M.splitRoot :: M -> [(K, Int)])
  check "==" (both (\s t -> (s == s, M.keys s == M.keys t, fmap (const ()) s == (() <$ t))))
  check "compare" (compare :: M -> M -> Ordering)
  check "Monoid" (\(s :: M) t -> (s <> t, mconcat [t, mempty, s], stimes (3 :: Int) s))
  check "fmap" (fmap :: (Int -> Int) -> M -> M)
  check "traverse" (traverse (\x -> ([x], x + 1)) :: M -> ([Int], M))
  check "Foldable" (\(m :: M) -> (length m, foldMap show m, sum m, 3 `elem` m))
  check "maximum" (nonEmpty (\m -> (maximum m, minimum m, foldr1 (-) m, foldl1 (-) m)))
  check "rnf" (rnf :: M -> ())

submaps :: (M -> M -> Bool) -> M -> M -> [Bool]
submaps f s t = (s, t) `deepseq` [f s t, f s s, f s (s <> t), f s (t <> s), f (M.filter even s) s]

-- | For a function that may or may not look at one map when the other is empty.
both :: (M -> M -> r) -> M -> M -> r
both f !s !t = f s t

nonEmpty :: (M -> r) -> M -> Maybe r
nonEmpty f m = if null m then Nothing else Just $! f m
