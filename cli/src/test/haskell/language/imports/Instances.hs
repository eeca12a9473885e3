module Instances () where

import qualified Geometry
import qualified Prelude as P

instance P.Eq Geometry.Shape where
  a == b = Geometry.area a P.== Geometry.area b
