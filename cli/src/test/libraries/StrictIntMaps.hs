{-# LANGUAGE CPP #-}

import Check
import Control.DeepSeq
import Data.List (sortOn)
import qualified Data.IntMap as Lazy
import qualified Data.IntMap.Strict as M
import Data.Semigroup (stimes)
import qualified Data.IntSet as S

type K = Int
type M = M.IntMap Int
type S = S.IntSet

#include "containers/Keys.inc"
#include "containers/Maps.inc"
#include "containers/Values.inc"

main :: IO ()
main = do
  values
  check "findWithDefault" (keyed . (M.findWithDefault :: Int -> K -> M -> Int))
