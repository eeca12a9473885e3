-- A thunk writes when it is first needed, and never again.
twice x = x + x

main = let a = emit 'a' 1; b = emit 'b' 2; unused = emit 'c' 3 in emitInt (b + twice a + b) (emit '\n' 0)

-- out: ba6
