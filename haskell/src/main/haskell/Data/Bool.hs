{-# LANGUAGE CPP #-}

-- | Truth values.
module Data.Bool (Bool (..), (&&), (||), not, otherwise, bool) where

import Base.Prim (Bool (..))

#include "common/Booleans.hs"

bool :: a -> a -> Bool -> a
bool no yes condition = if condition then yes else no

deriving instance Eq Bool
deriving instance Ord Bool
deriving instance Show Bool
deriving instance Enum Bool
deriving instance Bounded Bool
