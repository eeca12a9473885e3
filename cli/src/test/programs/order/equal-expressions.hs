-- Two expressions that look alike are two outputs.
both n = emit 'x' n + emit 'x' n

main = print (both 1 + sum [emit 'y' 0 | _ <- [1, 2, 3]])

-- out: xxyyy2
