-- Work before a lambda is done once; work under it, at each call.
staged n = emit 's' (\x -> emit 'c' (x + n))
plain n x = emit 'p' (x + n)

main = print (sum (map (staged (emit 'n' 1)) [1, 2]) + sum (map (plain (emit 'm' 1)) [1, 2]))

-- out: scncpmp10
