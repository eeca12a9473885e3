{-# LANGUAGE CPP #-}

-- | What can be said of a character without Unicode's tables.
module Base.Ascii where

import Base.Prim (ord, unsafeChr)

#include "common/Ascii.hs"

primChr :: Int -> Char
primChr = unsafeChr
