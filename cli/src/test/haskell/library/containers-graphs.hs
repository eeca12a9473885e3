-- Data.Tree, Data.Graph and Data.Containers.ListUtils.
import Data.Containers.ListUtils (nubInt, nubOrdOn)
import Data.Graph
import Data.Tree

main :: IO ()
main = do
  let divisors = unfoldTree (\n -> (n, [d | d <- [2 .. n - 1], n `mod` d == 0])) (12 :: Int)
      naturals = unfoldTree (\n -> (n, [2 * n, 2 * n + 1])) (1 :: Int)
  putStr (drawTree (show <$> divisors))
  print (sum divisors, take 3 (levels naturals), take 4 (flatten naturals))

  let bowTie = buildG (0, 5) [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 2), (5, 0)]
      chain = buildG (1, 500) [(v, v + 1) | v <- [1 .. 499]]
  print (topSort bowTie, map flatten (scc bowTie), map flatten (bcc bowTie), path bowTie 0 5)
  print (length (scc chain), length (components chain), last (reachable chain 7))
  print (stronglyConnComp [("even", 'e', "o"), ("odd", 'o', "e"), ("main", 'm', "ex")])

  print (take 4 (nubInt (cycle [3, -1, 3, 64, 0])), nubOrdOn length (words "a bc d ef ghi"))
-- out: 12
-- out: |
-- out: +- 2
-- out: |
-- out: +- 3
-- out: |
-- out: +- 4
-- out: |  |
-- out: |  `- 2
-- out: |
-- out: `- 6
-- out:    |
-- out:    +- 2
-- out:    |
-- out:    `- 3
-- out: (34,[[1],[2,3],[4,5,6,7]],[1,2,4,8])
-- out: ([5,0,1,2,3,4],[[0,1,2,3,4],[5]],[[[0,1,2],[2,3,4]]],False)
-- out: (500,1,500)
-- out: [CyclicSCC ["even","odd"],AcyclicSCC "main"]
-- out: ([3,-1,64,0],["a","bc","ghi"])
