-- Producer, filter and consumer take turns, one element at a time.
numbers n = if n > 4 then emit '.' [] else emit 'p' (n : numbers (n + 1))

main = print (sum (map (\n -> emit 'm' n) (filter (\n -> emit 'f' (even n)) (numbers 1))))

-- out: pfpfmpfpfm.6
