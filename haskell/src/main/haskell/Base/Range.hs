{-# LANGUAGE CPP #-}

-- | The ranges of 'Int'.
module Base.Range where

import Prelude hiding (enumFrom, enumFromThen, enumFromThenTo, enumFromTo)

#include "common/Ranges.hs"
