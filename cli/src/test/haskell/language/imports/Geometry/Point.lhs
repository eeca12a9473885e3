A literate module may be imported.

> module Geometry.Point (Point (Point, px, py), origin,) where

> data Point = Point {px, py :: Int} deriving Show

> origin :: Point
> origin = Point 0 0
