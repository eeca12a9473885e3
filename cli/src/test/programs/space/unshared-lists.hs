-- Sharing the two ranges, or lifting the inner one out of its loop, would keep a whole list.
mean n = sum (map (`mod` 100) [1 .. n]) `div` length [1 .. n]

main = print (mean 500000, length [() | _ <- [1, 2], _ <- [1 .. 500000]])

-- engines: direct template
-- flags: --heap 32K --stack 4K
-- out: (49,1000000)
