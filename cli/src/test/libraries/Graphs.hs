import Check
import Control.DeepSeq (force, rnf)
import Control.Monad.Fix (mfix)
import Data.Foldable
import Data.Graph
import Data.Tree

instance Arbitrary a => Arbitrary (Tree a) where
  arbitrary = Node <$> part 1 arbitrary <*> part 2 (scaled (`div` 2) arbitrary)

newtype Random = Random Graph
  deriving (Show)

instance Arbitrary Random where
  arbitrary = do
    high <- choose (-1, 9)
    count <- choose (0, 2 * high + 2)
    let vertex = choose (-1, high)
    Random . buildG (-1, high) <$> mapM (const ((,) <$> vertex <*> vertex)) [1 .. count]

type T = Tree Int
type Nodes = [(Char, Int, [Int])]

graph :: (Graph -> r) -> Random -> r
graph f (Random g) = f $! g

-- | Unfolds a finite tree, and notes the order of its seeds.
halves :: Int -> ([Int], (String, [Int]))
halves n = ([n], (show n, [m | m <- [n - 2, n `div` 2, n `div` 3], m > 0]))

main :: IO ()
main = do
  check "flatten" (flatten :: T -> [Int])
  check "levels" (levels :: T -> [[Int]])
  check "foldTree" (foldTree :: (Int -> [Int] -> Int) -> T -> Int)
  check "unfoldTree" (unfoldTree (snd . halves))
  check "unfoldForest" (unfoldForest (snd . halves) . take 2)
  check "unfoldTreeM" (unfoldTreeM halves)
  check "unfoldForestM" (unfoldForestM halves . take 2)
  check "unfoldTreeM_BF" (unfoldTreeM_BF halves $!)
  check "unfoldForestM_BF" (\seeds -> unfoldForestM_BF halves $! force (take 3 seeds))
  check "drawTree" drawTree
  check "drawForest" (drawForest . take 2)
  check "==" (\(s :: T) t -> (s == t, s == s))
  check "read" (\(t :: T) -> read (show (Just t)) == Just t)
  check "rnf" (rnf :: T -> ())
  check "fmap" (fmap :: (Int -> Int) -> T -> T)
  check "<$" ((<$) :: Int -> T -> T)
  check "foldr" (foldr :: (Int -> Int -> Int) -> Int -> T -> Int)
  check "foldl'" (foldl' (\n x -> 2 * n + x) :: Int -> T -> Int)
  check "Foldable" (\(t :: T) -> (null t, length t, foldMap show t, maximum t))
  check "traverse" (traverse (\x -> ([x], x + 1)) :: T -> ([Int], T))
  check "<*>" (\(s :: T) (t :: T) -> flatten ((-) <$> s <*> t))
  check "*>" (\(s :: T) (t :: T) -> (flatten (s *> t), flatten (s <* t)))
  check ">>=" (\(t :: T) -> t >>= \x -> Node (x + 1) [pure x | even x])
  check "mfix" (\(t :: T) -> take 2 <$> mfix (\xs -> (: xs) <$> t))

  check "vertices" (graph vertices)
  check "edges" (graph edges)
  check "outdegree" (graph outdegree)
  check "indegree" (graph indegree)
  check "transposeG" (graph transposeG)
  check "dfs" (graph (\g -> dfs g (reverse (vertices g))))
  check "dff" (graph dff)
  check "topSort" (graph topSort)
  check "reverseTopSort" (graph reverseTopSort)
  check "components" (graph components)
  check "scc" (graph scc)
  check "bcc" (graph bcc)
  check "bcc again" (graph bcc)
  check "reachable" (graph (\g -> map (reachable g) (vertices g)))
  check "path" (graph (\g -> map (path g (-1)) (vertices g)))
  check "graphFromEdges" $ \(nodes :: Nodes) ->
    let (g, nodeOf, vertexOf) = graphFromEdges nodes
    in (g, map nodeOf (vertices g), map vertexOf [-2 .. 9])
  check "graphFromEdges'" (\(nodes :: Nodes) -> fst (graphFromEdges' $! force nodes))
  check "stronglyConnComp" (stronglyConnComp :: Nodes -> [SCC Char])
  check "stronglyConnCompR" (stronglyConnCompR :: Nodes -> [SCC (Char, Int, [Int])])
  check "SCC" $ \(nodes :: Nodes) ->
    let all' = stronglyConnComp nodes
    in (flattenSCCs all', map (fmap succ) all', map toList all', read (show all') == all', rnf all')
