-- Imports and exports in each of their forms.
module Main (main) where

import Data.Char qualified as C
import qualified Data.List as C (sort)
import Geometry hiding (Hidden, origin)
import qualified Geometry as G (origin, Shape (Circle))
import Instances ()
import Prelude hiding (lookup, (<>))
import qualified Prelude
import Store.Table (Table, (<>), type', lookup, Sized (size), Entry (..))
import qualified Store.Table

data Local = Hidden deriving Show

instance Sized Local where
  size _ = 0

origin :: String
origin = "local"

main :: IO ()
main = do
  print (origin, Main.origin, G.origin, Hidden, G.Circle 2, area (Square 3))
  print (C.sort (map C.toUpper "cab"), toUpper 'a', Point {px = 1, py = 2}, G.origin {px = 5})
  let table = Entry 1 "one" <> Entry 2 "two" <> Store.Table.empty :: Table
  print (lookup 2 table, Prelude.lookup 1 [(1, 'a')], size table, size Hidden, type')
  print (Store.Table.double table, value (Entry 1 "v"), Circle 1 == Circle 1)

-- flags: -i $HERE/lib
-- out: ("local","local",Point {px = 0, py = 0},Hidden,Circle 2,9)
-- out: ("ABC",'A',Point {px = 1, py = 2},Point {px = 5, py = 0})
-- out: (Just "two",Just 'a',2,0,3)
-- out: (4,"v",True)
