{-# LANGUAGE CPP #-}

-- | Values as text.
module Base.Show where

type ShowS = String -> String

class Show a where
  showsPrec :: Int -> a -> ShowS
  showsPrec _ x rest = show x ++ rest

  show :: a -> String
  show x = showsPrec 0 x ""

  -- | Lets 'Char' give its lists a form of their own.
  showList :: [a] -> ShowS
  showList xs rest = showListWith shows xs rest

#include "common/Showing.hs"

showListWith :: (a -> ShowS) -> [a] -> ShowS
showListWith _ [] rest = '[' : ']' : rest
showListWith showItem (first : others) rest = '[' : showItem first (go others)
  where
    go [] = ']' : rest
    go (x : xs) = ',' : showItem x (go xs)
