f [] _ = 0
f _ [] = 1
f (1 : _) (2 : _) = 2
f (_ : _) (3 : _) = 3

main = print (f (emit 'a' [emit 'c' 1]) (emit 'b' [emit 'd' 3]))

-- out: abcd3
