{-# LANGUAGE CPP #-}

import Check
import Control.DeepSeq
import Data.Function (on)
import Data.List (sortOn)
import qualified Data.IntMap.Lazy as Lazy
import qualified Data.IntMap as M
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
  queries
  values
  -- With keys of both signs, containers 0.6.4.1 can give False for a proper submap.
  check "isProperSubmapOf" (submaps (M.isProperSubmapOf `on` (snd . M.split (-1))))
