-- The cheapest way through a maze, by Dijkstra's algorithm with a leftist heap and a search tree.
module Main where

import Data.Char (digitToInt, isDigit)
import Data.List (foldl')
import Data.Maybe (listToMaybe)

type Position = (Int, Int)

data Direction = North | East | South | West deriving Show

data Route = Route Int Position [Direction]

cost (Route c _ _) = c
here (Route _ p _) = p
steps (Route _ _ ds) = ds

-- Leftist heaps

data Heap a = Empty | Node !Int !Int a (Heap a) (Heap a)

rank :: Heap a -> Int
rank Empty = 0
rank (Node r _ _ _ _) = r

merge :: Heap a -> Heap a -> Heap a
merge Empty h = h
merge h Empty = h
merge a@(Node _ p x l r) b@(Node _ q _ _ _)
  | p <= q = node l (merge r b)
  | otherwise = merge b a
  where
    node s t
      | rank s >= rank t = Node (rank t + 1) p x s t
      | otherwise = Node (rank s + 1) p x t s

push :: Int -> a -> Heap a -> Heap a
push priority x = merge (Node 1 priority x Empty Empty)

pop :: Heap a -> Maybe (a, Heap a)
pop Empty = Nothing
pop (Node _ _ x l r) = Just (x, merge l r)

-- Sets

data Set a = Tip | Bin (Set a) a (Set a)

order :: Position -> Position -> Ordering
order (r, c) (r', c') = if r == r' then compare c c' else compare r r'

member :: Position -> Set Position -> Bool
member _ Tip = False
member x (Bin l y r) = case order x y of
  LT -> member x l
  EQ -> True
  GT -> member x r

add :: Position -> Set Position -> Set Position
add x Tip = Bin Tip x Tip
add x set@(Bin l y r) = case order x y of
  LT -> Bin (add x l) y r
  EQ -> set
  GT -> Bin l y (add x r)

-- The maze. A digit is rough ground, which costs that much to enter.

maze :: [String]
maze =
  [ "###############"
  , "#S  #     9   #"
  , "# # # ### ### #"
  , "# #   #   #   #"
  , "# ##### # # ###"
  , "#  7    #   2E#"
  , "###############"
  ]

cells :: [(Position, Char)]
cells = [((r, c), x) | (r, row) <- zip [0 ..] maze, (c, x) <- zip [0 ..] row]

locate :: Char -> Maybe Position
locate wanted = listToMaybe [p | (p, x) <- cells, x == wanted]

at :: Position -> Char
at (r, c) = maze !! r !! c

move :: Direction -> Position -> Position
move North (r, c) = (r - 1, c)
move East (r, c) = (r, c + 1)
move South (r, c) = (r + 1, c)
move West (r, c) = (r, c - 1)

extend :: Route -> [Route]
extend route =
  [ Route (cost route + price) next (d : steps route)
  | d <- [North, East, South, West]
  , let next = move d (here route)
        ground = at next
        price = if isDigit ground then digitToInt ground else 1
  , ground /= '#'
  ]

search :: Position -> Maybe Route
search start = go Tip (push 0 (Route 0 start []) Empty)
  where
    go seen frontier = pop frontier >>= visit
      where
        visit (route, rest)
          | at (here route) == 'E' = Just route
          | here route `member` seen = go seen rest
          | otherwise = go (add (here route) seen) (foldl' enqueue rest (extend route))
    enqueue heap route = push (cost route) route heap

draw :: Position -> [Direction] -> [String]
draw start directions =
  [[if x == ' ' && (r, c) `member` trail then '.' else x | (c, x) <- zip [0 ..] row] | (r, row) <- zip [0 ..] maze]
  where trail = foldr add Tip (scanl (flip move) start directions)

main :: IO ()
main = putStr . unlines $ case locate 'S' of
  Just start | Just route <- search start ->
    let directions = reverse (steps route)
     in draw start directions ++ ["cost " ++ show (cost route), map (head . show) directions]
  _ -> ["no way through"]

-- out: ###############
-- out: #S..#.....9   #
-- out: # #.#.###.### #
-- out: # #...#  .#   #
-- out: # ##### #.# ###
-- out: #  7    #...2E#
-- out: ###############
-- out: cost 21
-- out: EESSEENNEEEESSSSEEEE
