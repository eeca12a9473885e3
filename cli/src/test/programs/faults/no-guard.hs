sign n | n < 0 = -1
       | n > 0 = 1

main = sum (map sign [1, 0])

-- exit: 3
-- err: no match in 'sign'
-- err: no-guard.hs:1
