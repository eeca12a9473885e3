-- The let is outside the lambda and the other emit inside, and neither may move.
run n = let once = emit 'o' n in map (\x -> once + emit 'e' n + x)

main = print (sum (run 1 [1, 2, 3]))

-- out: oeee12
