-- The argument is needed, but only after the function has written.
late x = emit '1' (x + 1)
later x = emit '3' (emit '4' x)

main = print (late (emit '2' 0) + later (emit '5' 0))

-- out: 123451
