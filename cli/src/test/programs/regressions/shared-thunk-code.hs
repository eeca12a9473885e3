-- Two thunks share their code, and what is known of a free variable at one of them is false at the other.
f (x : t@(y : _)) = [y t2 | x2 : t2 <- tails (0 : f t)]
f t = [0, 1, 0]

main = print (length (map (\_ -> head []) (f [(\_ -> 0) | x <- [1 .. 9]])))

-- out: 11
