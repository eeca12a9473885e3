-- Keys for the checks of maps and sets.

-- | Equal if their numbers are, so that the letter shows which of two equal keys was kept.
data Tagged = Tagged !Int !Char

instance Eq Tagged where
  Tagged m _ == Tagged n _ = m == n

instance Ord Tagged where
  compare (Tagged m _) (Tagged n _) = compare m n

instance Show Tagged where
  show (Tagged n tag) = show n ++ [tag]

instance NFData Tagged where
  rnf = rwhnf

instance Arbitrary Tagged where
  arbitrary = Tagged <$> arbitrary <*> elements "abcdefgh"

-- | An argument that is a key.
newtype Chosen k = Chosen {chosen :: k}
  deriving (Eq, Ord)

instance Show k => Show (Chosen k) where
  showsPrec context = showsPrec context . chosen

instance Arbitrary (Chosen Tagged) where
  arbitrary = Chosen <$> arbitrary

-- | Often equal or close, and often at the edge of a word or of a power of two.
instance Arbitrary (Chosen Int) where
  arbitrary = Chosen <$> ((+) <$> choose (-1, 1) <*> elements centres)
    where centres = [0, 0, 0, 2, 2, 64, 64, -64, 1000, minBound, 2 ^ (62 :: Int)]

keyed :: (k -> r) -> Chosen k -> r
keyed f = f . chosen

-- | Has its keys evaluated only as a function asks for them.
listed :: ([(k, a)] -> r) -> [(Chosen k, a)] -> r
listed f = f . map (\(k, x) -> (chosen k, x))
