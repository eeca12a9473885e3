-- Graph algorithms on a generated road map, and an inverted index of the tags of its towns.
-- Exercises containers: Data.Map, Data.IntMap, Data.Set, Data.IntSet and Data.Sequence.
--
-- Arguments: the number of towns, and of searches.
module Main (main) where

import Data.Foldable (foldl', toList)
import Data.IntMap.Strict (IntMap, (!))
import qualified Data.IntMap.Strict as IntMap
import qualified Data.IntSet as IntSet
import Data.List (sortOn, tails)
import Data.Map.Strict (Map)
import qualified Data.Map.Strict as Map
import Data.Ord (Down (..))
import Data.Sequence (Seq, ViewL (..), viewl, (><), (|>))
import qualified Data.Sequence as Seq
import Data.Set (Set)
import qualified Data.Set as Set
import System.Environment (getArgs)

type Town = Int

-- For each town, the length of the one-way road to each of its neighbours.
type Graph = IntMap (IntMap Int)

randoms :: Int -> [Int]
randoms = tail . iterate (\seed -> (seed * 48271 + 11) `mod` 2147483647)

roadMap :: Int -> Graph
roadMap size = IntMap.fromList [(town, roads town) | town <- [0 .. size - 1]]
  where
    roads town =
      IntMap.fromListWith
        min
        [ ((town + r `mod` reach - reach `div` 2) `mod` size, 1 + r `div` 1000 `mod` 50)
          | (reach, r) <- zip [10, 40, 200, size] (randoms (town * 7919))
        ]

reversed :: Graph -> Graph
reversed graph = IntMap.unionWith IntMap.union (IntMap.empty <$ graph) incoming
  where
    incoming =
      IntMap.fromListWith
        IntMap.union
        [ (to, IntMap.singleton from len)
          | (from, roads) <- IntMap.toList graph,
            (to, len) <- IntMap.toList roads
        ]

-- Dijkstra's algorithm, with a set as its priority queue.
distances :: Graph -> Town -> IntMap Int
distances graph start = go (Set.singleton (0, start)) (IntMap.singleton start 0)
  where
    go queue best = case Set.minView queue of
      Nothing -> best
      Just ((far, town), rest) ->
        uncurry go (IntMap.foldlWithKey' (relax far) (rest, best) (graph ! town))
    relax far (queue, best) to len = case IntMap.lookup to best of
      Just old | old <= new -> (queue, best)
      old -> (Set.insert (new, to) (maybe queue (forget queue) old), IntMap.insert to new best)
      where
        new = far + len
        forget q old = Set.delete (old, to) q

-- How many towns are first reached after each number of roads.
rings :: Graph -> Town -> Map Int Int
rings graph start = go (Seq.singleton (start, 0)) (IntSet.singleton start) Map.empty
  where
    go queue seen counts = case viewl queue of
      EmptyL -> counts
      (town, hops) :< rest ->
        let new = filter (`IntSet.notMember` seen) (IntMap.keys (graph ! town))
            queue' = foldl' (\q to -> q |> (to, hops + 1)) rest new
         in go queue' (foldr IntSet.insert seen new) $! Map.insertWith (+) hops 1 counts

-- Adds the towns that a depth-first search finds, the last to be finished first.
explore :: Graph -> (IntSet.IntSet, [Town]) -> Town -> (IntSet.IntSet, [Town])
explore graph (seen, done) town
  | town `IntSet.member` seen = (seen, done)
  | otherwise = case foldl' (explore graph) (IntSet.insert town seen, done) next of
    (seen', done') -> (seen', town : done')
  where
    next = IntMap.keys (graph ! town)

-- The strongly connected components, by Kosaraju's algorithm.
components :: Graph -> [[Town]]
components graph = snd (foldl' collect (IntSet.empty, []) order)
  where
    order = snd (foldl' (explore graph) (IntSet.empty, []) (IntMap.keys graph))
    back = reversed graph
    collect (seen, found) town = case explore back (seen, []) town of
      (_, []) -> (seen, found)
      (seen', towns) -> (seen', towns : found)

-- The length of a minimum spanning tree, by Prim's algorithm, taking roads both ways.
spanning :: Graph -> Int
spanning graph = go (Set.singleton (0, 0)) (IntMap.unionWith shorter graph (reversed graph)) 0
  where
    shorter = IntMap.unionWith min
    go edges outside total = case Set.minView edges of
      Nothing -> total
      Just ((len, town), rest) -> case IntMap.lookup town outside of
        Nothing -> go rest outside total
        Just roads ->
          let new = Set.fromList [(l, t) | (t, l) <- IntMap.toList roads, IntMap.member t outside]
           in go (Set.union rest new) (IntMap.delete town outside) $! total + len

tags :: Town -> [String]
tags town = [word (r `mod` (1 + r `div` 4096 `mod` 900)) | r <- take 5 (randoms (town * 104729))]
  where
    word n = concat [syllables !! (n `div` place `mod` 10) | place <- [100, 10, 1]]
    syllables = words "ba ken di lor mu ne pol ra sti vo"

index :: [Town] -> Map String (Set Town)
index towns = Map.fromListWith Set.union [(tag, Set.singleton t) | t <- towns, tag <- tags t]

-- The pairs of common tags that most towns share.
related :: Map String (Set Town) -> [((String, String), Int)]
related postings = take 5 (sortOn (Down . snd) shared)
  where
    common = take 60 (sortOn (Down . Set.size . snd) (Map.toList postings))
    shared = [((a, b), Set.size (Set.intersection s t)) | (a, s) : r <- tails common, (b, t) <- r]

-- Edits a tour at random: moves a stretch to the front, swaps two stops, or puts one off.
revise :: Seq Town -> Int -> Seq Town
revise tour r = case r `mod` 3 of
  0 -> let (stretch, after) = Seq.splitAt 20 rest in Seq.reverse stretch >< before >< after
  1 -> Seq.update i (Seq.index tour j) (Seq.update j (Seq.index tour i) tour)
  _ -> Seq.deleteAt i tour |> Seq.index tour i
  where
    i = r `div` 3 `mod` Seq.length tour
    j = r `div` 1024 `mod` Seq.length tour
    (before, rest) = Seq.splitAt i tour

checksum :: [Int] -> Int
checksum = foldl' (\total n -> (total * 31 + n) `mod` 1000000007) 0

main :: IO ()
main = do
  [size, searches] <- map read <$> getArgs
  let graph = roadMap size
      towns = IntMap.keys graph
      starts = map (`mod` size) (take searches (randoms size))
      parts = map length (components (IntMap.map (IntMap.filter (< 30)) graph))
      postings = index towns
      tour = foldl' revise (Seq.fromList towns) (take (4 * size) (randoms searches))
      say label value = putStrLn (label ++ ": " ++ value)
  say "distances" (show [sum (distances graph start) | start <- starts])
  say "rings" (show (Map.toList (Map.unionsWith (+) (map (rings graph) starts))))
  say "components" (show (length parts, maximum parts))
  say "spanning tree" (show (spanning graph))
  say "tags" (show (Map.size postings, related postings))
  say "tour" (show (checksum (toList tour)))
