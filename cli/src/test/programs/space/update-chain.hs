-- Each thunk's value is that of the next thunk.
main = print (foldr (\x rest -> if x < 0 then x else rest) 7 [1 .. 1000000], foldr seq 8 [1 .. 1000000])

-- engines: direct template
-- flags: --heap 32K --stack 4K
-- out: (7,8)
