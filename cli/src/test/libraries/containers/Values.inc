-- The checks of the functions that a lazy and a strict map each have their own of.

values :: IO ()
values = do
  check "singleton" (keyed (M.singleton :: K -> Int -> M))
  check "fromList" (listed (M.fromList :: [(K, Int)] -> M))
  check "fromListWith" (listed . (M.fromListWith :: Merge -> [(K, Int)] -> M))
  check "fromListWithKey" (listed . (M.fromListWithKey :: (K -> Merge) -> [(K, Int)] -> M))
  check "fromAscList" (ascending M.fromAscList)
  check "fromAscListWith" (ascending (M.fromAscListWith (-)))
  check "fromAscListWithKey" (ascending (M.fromAscListWithKey (\k x y -> length (show k) + x - y)))
  check "fromDistinctAscList" (M.fromDistinctAscList . M.toList :: M -> M)
  check "fromSet" (M.fromSet :: (K -> Int) -> S -> M)
  check "insert" (keyed (M.insert :: K -> Int -> M -> M))
  check "insertWith" (keyed . (M.insertWith :: Merge -> K -> Int -> M -> M))
  check "insertWithKey" (keyed . (M.insertWithKey :: (K -> Merge) -> K -> Int -> M -> M))
  check "insertLookupWithKey" (\(f :: K -> Merge) -> keyed (M.insertLookupWithKey f))
  check "adjust" (keyed . (M.adjust :: (Int -> Int) -> K -> M -> M))
  check "adjustWithKey" (keyed . (M.adjustWithKey :: (K -> Int -> Int) -> K -> M -> M))
  check "update" (keyed . (M.update :: Update -> K -> M -> M))
  check "updateWithKey" (keyed . (M.updateWithKey :: (K -> Update) -> K -> M -> M))
  check "updateLookupWithKey" (\(f :: K -> Update) -> keyed (M.updateLookupWithKey f))
  check "alter" (keyed . (M.alter :: (Maybe Int -> Maybe Int) -> K -> M -> M))
  check "alterF" (\(f :: Maybe Int -> [Maybe Int]) (Chosen !k) (!m :: M) -> M.alterF f k m)
  check "updateMin" (nonEmpty . M.updateMin)
  check "updateMax" (nonEmpty . M.updateMax)
  check "updateMinWithKey" (nonEmpty . M.updateMinWithKey)
  check "updateMaxWithKey" (nonEmpty . M.updateMaxWithKey)
  check "unionWith" (evaluated . M.unionWith)
  check "unionWithKey" (evaluated . M.unionWithKey)
  check "unionsWith" (M.unionsWith (-) . force . take 3 :: [M] -> M)
  check "differenceWith" (both . M.differenceWith)
  check "differenceWithKey" (both . M.differenceWithKey)
  check "intersectionWith" (\(f :: Merge) -> both (M.intersectionWith f))
  check "intersectionWithKey" (\(f :: K -> Merge) -> both (M.intersectionWithKey f))
  check "mergeWithKey" $ \f ->
    both (M.mergeWithKey (\k x -> force . f k x) (M.filter even) (fmap negate))
  check "map" (M.map :: (Int -> Int) -> M -> M)
  check "mapWithKey" (M.mapWithKey :: (K -> Int -> Int) -> M -> M)
  check "mapKeysWith" (\f (g :: K -> Chosen K) (m :: M) -> M.mapKeysWith f (chosen . g) m)
  check "mapMaybe" (M.mapMaybe :: Update -> M -> M)
  check "mapMaybeWithKey" (M.mapMaybeWithKey :: (K -> Update) -> M -> M)
  check "mapEither" (M.mapEither :: (Int -> Either Int Int) -> M -> (M, M))
  check "mapEitherWithKey" (M.mapEitherWithKey :: (K -> Int -> Either Int Int) -> M -> (M, M))
  check "traverseWithKey" (built . M.traverseWithKey (\k x -> ([k], x + 1)))
  check "traverseMaybeWithKey" $ \(f :: K -> Update) ->
    built . M.traverseMaybeWithKey (\k x -> ([k], f k x))
  check "mapAccum" (built . M.mapAccum (\s x -> (x : s, length s + x)) [])
  check "mapAccumWithKey" (built . M.mapAccumWithKey (\s k x -> (k : s, length s + x)) [])
  check "mapAccumRWithKey" (built . M.mapAccumRWithKey (\s k x -> (k : s, length s + x)) [])
  where
    built :: (s, M) -> (s, M)
    built result = snd result `seq` result

    -- Which of the old values a strict union evaluates depends on the shapes of the trees.
    evaluated :: (M -> M -> M) -> M -> M -> M
    evaluated f s t = (f $!! s) $!! t

type Merge = Int -> Int -> Int
type Update = Int -> Maybe Int

ascending :: ([(K, Int)] -> M) -> [(Chosen K, Int)] -> M
ascending f = listed (f . sortOn fst)
