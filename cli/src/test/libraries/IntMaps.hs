{-# LANGUAGE CPP #-}

import Check
import Control.DeepSeq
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

-- isProperSubmapOf is left out, since containers 0.6.4.1 gives False for some proper submaps.
main :: IO ()
main = queries >> values
