n = 300000

main = print
  [ sum [x `mod` 3 | x <- [1 .. n]], product (replicate n 1), maximum [1 .. n], minimum [n, n - 1 .. 1], last [1 .. n]
  , [0 ..] !! n, foldl' (-) 0 (take n (cycle [1, -1])), length (init [1 .. n]), head (drop n [1 ..]), until (> n) succ 0
  , length (concatMap show [1 .. n]), maximumBy (comparing (`mod` 1000)) [1 .. n], fromJust (elemIndex n [1 ..]) ]

-- engines: direct template
-- flags: --heap 32K --stack 4K
-- out: [300000,1,300000,1,300000,300000,0,299999,300001,300001,1688895,299999,299999]
