module Geometry (module Geometry, module P, module Data.Char) where

import Data.Char (toUpper)
import Geometry.Point as P

data Shape = Circle Int | Square Int | Hidden deriving Show

area :: Shape -> Int
area (Geometry.Square n) = n * n
area _ = 0
