-- Every argument is needed, but not in the order in which it is passed.
f 0 a b c = c + a + b
f n a b c = f (n - 1) b c a

main = print (f 4 (emit 'a' 1) (emit 'b' 2) (emit 'c' 3) + f 2 (emit 'd' 1) (emit 'e' 2) (emit 'f' 3))

-- out: abcefd12
