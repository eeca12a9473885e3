{-# LANGUAGE CPP #-}

import Check
import Control.DeepSeq
import Data.List (sortOn)
import qualified Data.Map as Lazy
import qualified Data.Map.Strict as M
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
  values
  check "findWithDefault" (M.findWithDefault :: Int -> K -> M -> Int)
  check "fromDescList" (ascending (M.fromDescList . reverse))
  check "fromDescListWith" (ascending (M.fromDescListWith (-) . reverse))
  check "fromDistinctDescList" (M.fromDistinctDescList . M.toDescList :: M -> M)
  check "updateAt" (\f -> nonEmpty (M.updateAt f 0))
