-- Derived Eq, Ord, Enum, Bounded and Ix.
import Data.Ix

data Day = Mon | Tue | Wed | Thu deriving (Eq, Ord, Enum, Bounded, Ix, Show)
data Cell = Cell Day Bool deriving (Eq, Ord, Bounded, Ix, Show)
data Only = Only deriving (Eq, Ord, Enum, Bounded, Ix, Show)
data Tree a = Tip | Node (Tree a) a (Tree a) | Many [Tree a] deriving (Eq, Ord)
data Ping a b = Ping a (Pong a b) | Stop deriving (Eq, Ord)
data Pong a b = Pong (Ping a b) deriving (Eq, Ord)
data Real' = Real' Double Int deriving (Eq, Ord)
data None deriving ()

-- How a derived comparison treats a NaN depends on the number of constructors.
data Three = T0 | Three Double | T2 deriving (Eq, Ord)

data Four = Q0 | Four Double | Q2 | Q3 deriving (Eq, Ord)

besideNaN :: Ord a => (Double -> a) -> [[Bool]]
besideNaN wrap =
  [[test (wrap x) (wrap y) | test <- [(<), (<=), (>), (>=)]] | (x, y) <- [(1, 0 / 0), (1, 2)]]

main :: IO ()
main = do
  print (besideNaN Three)
  print (besideNaN Four)
  print ([minBound .. maxBound :: Day], [Tue ..], [Thu, Wed ..], [Mon, Wed ..], [Wed .. Tue])
  print (succ Mon, pred Thu, fromEnum Wed, toEnum 1 :: Day, take 3 [Tue, Tue ..], [Only ..])
  print (range (Tue, Thu), index (Tue, Thu) Wed, inRange (Tue, Wed) Thu, rangeSize (Thu, Mon))
  print (minBound :: Cell, maxBound :: Cell, range (Cell Mon False, Cell Tue True))
  print (index (minBound, maxBound) (Cell Wed True), range (Only, Only), compare Only Only)
  let trees = [Tip, Node Tip 1 Tip, Node Tip 2 Tip, Node (Many []) 0 Tip, Many [], Many [Tip]]
  mapM_ (\a -> print [(fromEnum (compare a b), a == b, a <= b) | b <- take 4 trees]) trees
  print (Node Tip 1 undefined < Node Tip 2 undefined, Many undefined == (Tip :: Tree ()))
  print (Ping 1 (Pong Stop) < (Stop :: Ping Int (Int -> Int)))
  print (max Mon Tue, min (Cell Mon True) maxBound)
  let nan = Real' (0 / 0) 1
  print (nan == nan, compare nan nan, nan < nan, nan <= nan, nan > nan, nan >= nan)

-- out: [[False,True,False,True],[True,True,False,False]]
-- out: [[False,False,True,True],[True,True,False,False]]
-- out: ([Mon,Tue,Wed,Thu],[Tue,Wed,Thu],[Thu,Wed,Tue,Mon],[Mon,Wed],[])
-- out: (Tue,Wed,2,Tue,[Tue,Tue,Tue],[Only])
-- out: ([Tue,Wed,Thu],1,False,0)
-- out: (Cell Mon False,Cell Thu True,[Cell Mon False,Cell Mon True,Cell Tue False,Cell Tue True])
-- out: (5,[Only],EQ)
-- out: [(1,True,True),(0,False,True),(0,False,True),(0,False,True)]
-- out: [(2,False,False),(1,True,True),(0,False,True),(0,False,True)]
-- out: [(2,False,False),(2,False,False),(1,True,True),(0,False,True)]
-- out: [(2,False,False),(2,False,False),(2,False,False),(1,True,True)]
-- out: [(2,False,False),(2,False,False),(2,False,False),(2,False,False)]
-- out: [(2,False,False),(2,False,False),(2,False,False),(2,False,False)]
-- out: (True,False)
-- out: True
-- out: (Tue,Cell Mon True)
-- out: (False,GT,False,True,False,True)
