-- What "Base.Set" and "Base.IntSet" define in the same words. ELEMENT and SET are their types.

notMember :: Ord ELEMENT => ELEMENT -> SET -> Bool
notMember x s = not (member x s)

alterF :: (Ord ELEMENT, Functor f) => (Bool -> f Bool) -> ELEMENT -> SET -> f (SET)
alterF f x s = changed <$> f was
  where
    was = member x s
    changed is
      | is == was = s
      | is = insert x s
      | otherwise = delete x s

minView, maxView :: SET -> Maybe (ELEMENT, SET)
minView s = (, deleteMin s) <$> lookupMin s
maxView s = (, deleteMax s) <$> lookupMax s

unions :: (Foldable f, Ord ELEMENT) => f (SET) -> SET
unions sets = Foldable.foldl' union empty sets

(\\) :: Ord ELEMENT => SET -> SET -> SET
(\\) = difference

isProperSubsetOf :: Ord ELEMENT => SET -> SET -> Bool
isProperSubsetOf s t = size s < size t && isSubsetOf s t

fold :: (ELEMENT -> b -> b) -> b -> SET -> b
fold = foldr

toList, elems, toAscList, toDescList :: SET -> [ELEMENT]
toList s = foldr (:) [] s
elems = toList
toAscList = toList
toDescList s = foldl (flip (:)) [] s

showTree :: Show ELEMENT => SET -> String
showTree = showTreeWith True False

instance Ord ELEMENT => Ord (SET) where
  compare s t = compare (toList s) (toList t)

instance Show ELEMENT => Show (SET) where
  showsPrec context s = showsWrapped "fromList" context (toList s)

instance (Ord ELEMENT, Read ELEMENT) => Read (SET) where
  readsPrec = readsWrapped "fromList" fromList

instance Ord ELEMENT => Semigroup (SET) where
  (<>) = union
  stimes = stimesIdempotentMonoid

instance Ord ELEMENT => Monoid (SET) where
  mempty = empty
  mconcat = unions
