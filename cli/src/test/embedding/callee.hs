-- Does what the first byte of its input asks. The constant shows whether a run starts afresh.

squares = map (\n -> n * n) [1 ..]

depth n = if n == 0 then 0 else 1 + depth (n - 1)

answer 's' = sum (take 10 squares) - squares !! 19
answer 'w' = emit '!' 7
answer 'd' = Just 1
answer 'f' = sum (take 5 squares) + error "asked for"
answer 'h' = let xs = [1 .. 100000] in length xs + sum xs
answer 'k' = depth 100000
answer c = c

main = ld32 0 0 answer
