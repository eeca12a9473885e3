swap (a, b) = (b, a)

main = case swap (emit 'a' 1, emit 'b' 2) of
  (x, y) -> emit '-' (print (x * y, fst (emit 'c' (3, emit 'd' 4))))

-- out: -(ba2,c3)
