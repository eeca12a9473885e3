next = ld32 0 0 id

main = let a = next; b = next; c = next in putStrLn [c, a, c, b]

-- input: xyz
-- out: xyxz
