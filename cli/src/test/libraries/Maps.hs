{-# LANGUAGE CPP #-}

import Check
import Control.DeepSeq
import Data.List (sortOn)
import qualified Data.Map.Lazy as Lazy
import qualified Data.Map as M
import Data.Semigroup (stimes)
import qualified Data.Set as S

type K = Tagged
type M = M.Map K Int
type S = S.Set K

#include "containers/Keys.inc"
#include "containers/Maps.inc"
#include "containers/Values.inc"

main :: IO ()
main = do
  queries
  values
  check "isProperSubmapOf" (submaps M.isProperSubmapOf)
  check "fromDescList" (ascending (M.fromDescList . reverse))
  check "fromDescListWith" (ascending (M.fromDescListWith (-) . reverse))
  check "fromDescListWithKey" (\f -> ascending (M.fromDescListWithKey f . reverse))
  check "fromDistinctDescList" (M.fromDistinctDescList . M.toDescList :: M -> M)
  check "lookupIndex" (M.lookupIndex :: K -> M -> Maybe Int)
  check "findIndex" (\(m :: M) -> map (`M.findIndex` m) (M.keys m))
  check "elemAt" (inRange M.elemAt)
  check "deleteAt" (inRange M.deleteAt)
  check "updateAt" (inRange . M.updateAt)
  check "take" (\ !i -> M.take i :: M -> M)
  check "drop" (\ !i -> M.drop i :: M -> M)
  check "splitAt" (\ !i -> M.splitAt i :: M -> (M, M))
  check "takeWhileAntitone" (\k -> M.takeWhileAntitone (< k) :: M -> M)
  check "dropWhileAntitone" (\k -> M.dropWhileAntitone (< k) :: M -> M)
  check "spanAntitone" (\k -> M.spanAntitone (< k) :: M -> (M, M))
  check "valid" (\(f :: K -> K) (m :: M) -> M.valid (M.mapKeysMonotonic f m))

inRange :: (Int -> M -> r) -> Int -> M -> Maybe r
inRange f i = nonEmpty (\m -> f (i `mod` length m) m)
