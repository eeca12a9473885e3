-- | Directed graphs, and what depth-first search tells of them, after King and Launchbury's
-- "Structuring depth-first search algorithms in Haskell".
module Data.Graph
  ( Graph, Bounds, Edge, Vertex, Table, graphFromEdges, graphFromEdges', buildG
  , vertices, edges, outdegree, indegree, transposeG
  , dfs, dff, topSort, reverseTopSort, components, scc, bcc, reachable, path
  , SCC (..), stronglyConnComp, stronglyConnCompR, flattenSCC, flattenSCCs
  , Tree (Node), Forest
  ) where

import Control.DeepSeq (NFData (..))
import Control.Monad.ST (ST, runST)
import Data.Array
import Data.Array.ST (STUArray, newArray, readArray, writeArray)
import Data.Function (on)
import Data.List (foldl', sortBy)
import Data.Maybe (mapMaybe)
import Data.Tree

type Vertex = Int
type Edge = (Vertex, Vertex)
type Bounds = (Vertex, Vertex)
type Table a = Array Vertex a

-- | The vertices that each has an edge to.
type Graph = Array Vertex [Vertex]

-- Building

buildG :: Bounds -> [Edge] -> Graph
buildG = accumArray (flip (:)) []

-- | Numbers the nodes in the order of their keys. An edge to a key that no node has is dropped.
graphFromEdges
  :: Ord key
  => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]), key -> Maybe Vertex)
graphFromEdges nodes = (fmap successors table, (table !), search 0 highest)
  where
    highest = length nodes - 1
    table = listArray (0, highest) (sortBy (compare `on` keyOf) nodes)
    keyOf (_, key, _) = key
    successors (_, _, keys) = mapMaybe (search 0 highest) keys
    search low high key
      | low > high = Nothing
      | otherwise = case compare key (keyOf (table ! middle)) of
          LT -> search low (middle - 1) key
          EQ -> Just middle
          GT -> search (middle + 1) high key
      where middle = low + (high - low) `quot` 2

graphFromEdges' :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]))
graphFromEdges' nodes = (graph, nodeOf)
  where (graph, nodeOf, _) = graphFromEdges nodes

transposeG :: Graph -> Graph
transposeG graph = buildG (bounds graph) (reversedEdges graph)

-- Properties

vertices :: Graph -> [Vertex]
vertices = indices

edges, reversedEdges :: Graph -> [Edge]
edges graph = [(v, w) | v <- vertices graph, w <- graph ! v]
reversedEdges graph = [(w, v) | (v, w) <- edges graph]

outdegree, indegree :: Graph -> Array Vertex Int
outdegree = fmap length
indegree graph = accumArray (+) 0 (bounds graph) [(w, 1) | (_, w) <- edges graph]

-- Searching

-- | A forest of what can be reached from some vertices, which are tried in order.
dfs :: Graph -> [Vertex] -> Forest Vertex
dfs graph roots = runST (newArray (bounds graph) False >>= \seen -> visit seen [] roots)
  where
    visit :: STUArray s Vertex Bool -> Forest Vertex -> [Vertex] -> ST s (Forest Vertex)
    visit _ found [] = return $! reverse found
    visit seen found (v : others) = do
      isSeen <- readArray seen v
      if isSeen
        then visit seen found others
        else do
          writeArray seen v True
          below <- visit seen [] (graph ! v)
          visit seen (Node v below : found) others

dff :: Graph -> Forest Vertex
dff graph = dfs graph (vertices graph)

reachable :: Graph -> Vertex -> [Vertex]
reachable graph v = concatMap flatten (dfs graph [v])

path :: Graph -> Vertex -> Vertex -> Bool
path graph v w = w `elem` reachable graph v

-- | A search is done with a vertex only after all that it leads to, but for those in a cycle with
-- it. So the vertex that it leaves last comes first.
topSort, reverseTopSort :: Graph -> [Vertex]
topSort graph = foldl' leave [] (dff graph)
  where leave left (Node v below) = (v :) $! foldl' leave left below
reverseTopSort graph = reverse (topSort graph)

-- Components

components :: Graph -> Forest Vertex
components graph = dff (undirected graph)

undirected :: Graph -> Graph
undirected graph = buildG (bounds graph) (edges graph ++ reversedEdges graph)

-- | Kosaraju's method: in this order, a search reaches nothing new outside its root's component.
scc :: Graph -> Forest Vertex
scc graph = dfs graph (topSort (transposeG graph))

-- | What a subtree of a search adds to the biconnected component of the edge above it: the earliest
-- vertex that it has an edge to, by when the search met that, its vertices in the component, and
-- the components that hang from those.
data Part = Part !Int ([Vertex] -> [Vertex]) (Forest [Vertex] -> Forest [Vertex])

-- | A subtree with no edge to anything above its parent starts a component of its own.
bcc :: Graph -> Forest [Vertex]
bcc graph = [component root (part t) | Node root below <- forest, t <- below]
  where
    forest = dff graph
    met = array (bounds graph) (zip (concatMap flatten forest) [0 ..]) :: Table Int
    component parent (Part _ members hanging) = Node (parent : members []) (hanging [])
    part (Node v below) = foldl' add (Part earliest (v :) id) (map part below)
      where
        earliest = minimum (map (met !) (v : graph ! v))
        add (Part low members hanging) child@(Part low' members' hanging')
          | low' < met ! v = Part (min low low') (members . members') (hanging . hanging')
          | otherwise = Part low members (hanging . (component v child :))

-- Strongly connected components of nodes with keys

data SCC vertex = AcyclicSCC vertex | CyclicSCC [vertex]
  deriving (Eq, Show, Read, Functor, Foldable, Traversable)

instance NFData a => NFData (SCC a) where
  rnf component = rnf (flattenSCC component)

flattenSCC :: SCC vertex -> [vertex]
flattenSCC (AcyclicSCC v) = [v]
flattenSCC (CyclicSCC vs) = vs

flattenSCCs :: [SCC a] -> [a]
flattenSCCs = concatMap flattenSCC

-- | A component comes after those that it has edges to.
stronglyConnComp :: Ord key => [(node, key, [key])] -> [SCC node]
stronglyConnComp nodes = map (fmap (\(node, _, _) -> node)) (stronglyConnCompR nodes)

stronglyConnCompR :: Ord key => [(node, key, [key])] -> [SCC (node, key, [key])]
stronglyConnCompR nodes = map component (scc graph)
  where
    (graph, nodeOf) = graphFromEdges' nodes
    component (Node v []) | v `notElem` graph ! v = AcyclicSCC (nodeOf v)
    component t = CyclicSCC (map nodeOf (flatten t))
