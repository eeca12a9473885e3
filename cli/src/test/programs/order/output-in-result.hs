-- Nothing is written by the time main has a value, so it is shown, lazily.
main = [emit 'a' 1, emit 'b' 2]

-- out: [a1,b2]
