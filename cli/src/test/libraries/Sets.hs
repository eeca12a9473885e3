{-# LANGUAGE CPP #-}

import Check
import Control.DeepSeq
import Data.Containers.ListUtils
import Data.IntSet (IntSet)
import qualified Data.IntSet as IntSet
import Data.List (sort)
import Data.Semigroup (stimes)
import Data.Set (Set)
import qualified Data.Set as Set

#include "containers/Keys.inc"

instance (Ord a, Arbitrary a) => Arbitrary (Set a) where
  arbitrary = Set.fromList <$> scaled (+ 3) arbitrary

instance Arbitrary IntSet where
  arbitrary = IntSet.fromList . map chosen <$> scaled (+ 3) arbitrary

type T = Set Tagged

main :: IO ()
main = do
  sets
  intSets
  check "nubOrd" (nubOrd :: [Tagged] -> [Tagged])
  check "nubOrdOn" (nubOrdOn :: (Int -> Bool) -> [Int] -> [Int])
  check "nubInt" nubInt
  check "nubIntOn" (nubIntOn :: (Char -> Int) -> String -> String)

sets :: IO ()
sets = do
#define S Set
#define SET T
#define KEY Tagged
#include "containers/Sets.inc"
  check "fromDescList" (Set.fromDescList . reverse . sort :: [Tagged] -> T)
  check "fromDistinctDescList" (Set.fromDistinctDescList . Set.toDescList :: T -> T)
  check "lookupMin and lookupMax" (\(s :: T) -> (Set.lookupMin s, Set.lookupMax s))
  check "disjointUnion" (Set.disjointUnion :: T -> Set Char -> Set (Either Tagged Char))
  check "cartesianProduct" (\(!s :: T) (!t :: Set Bool) -> Set.cartesianProduct s t)
  check "powerSet" (\(s :: T) -> let p = Set.powerSet s in (p, Set.valid p, all Set.valid p))
  check "lookupIndex" (Set.lookupIndex :: Tagged -> T -> Maybe Int)
  check "findIndex" (\(s :: T) -> map (`Set.findIndex` s) (Set.toList s))
  check "elemAt" (\(s :: T) -> [(Set.elemAt i s, Set.deleteAt i s) | i <- [0 .. length s - 1]])
  check "splitAt" (\(!i) (s :: T) -> (Set.take i s, Set.drop i s, Set.splitAt i s))
  check "spanAntitone" $ \k (s :: T) ->
    (Set.takeWhileAntitone (< k) s, Set.dropWhileAntitone (< k) s, Set.spanAntitone (< k) s)
  check "Foldable" (\(s :: Set Int) -> (foldMap show s, sum s, product s, 2 `elem` s))
  check "maximum" (\(s :: T) -> [(minimum s, maximum s) | not (null s)])
  check "showTreeWith" (\(!hangs) (!wide) -> Set.showTreeWith hangs wide . inserted)
  check "showTree" (Set.showTree . inserted)
  check "read" (\(s :: Set Int) -> read (show (Just s)) == Just s)
  where inserted = foldr Set.insert Set.empty :: [Int] -> Set Int

intSets :: IO ()
intSets = do
#undef S
#undef SET
#undef KEY
#define S IntSet
#define SET IntSet
#define KEY Int
#include "containers/Sets.inc"
  check "showTreeWith" (\(!hangs) (!wide) -> IntSet.showTreeWith hangs wide)
  check "showTree" IntSet.showTree
  check "read" (\(s :: IntSet) -> read (show (Just s)) == Just s)
