n = 300000

main = print
  ( and (replicate n True), any (> n) [1 ..], all (> 0) [1 .. n], n `elem` [1 ..], lookup n (zip [1 ..] [2 ..])
  , find (> n) [1 ..], [n - 1, n] `isInfixOf` [1 ..], [n] `isSuffixOf` [1 .. n], head (dropWhile (< n) (scanl' (+) 0 (repeat 1))) )

-- engines: direct template
-- flags: --heap 32K --stack 4K
-- out: (True,True,True,True,Just 300001,Just 300001,True,True,300000)
