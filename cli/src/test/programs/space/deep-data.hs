-- The collector copies a chain far deeper than the C stack, and a chain of thunks is then forced.
nest n = foldl' (\inner x -> Node inner x) Leaf [1 .. n]

depth !n Leaf = n
depth !n (Node inner _) = depth (n + 1) inner

main = print (depth 0 (nest 500000), foldl (flip (-)) 0 [1 .. 500000])

-- out: (500000,250000)
