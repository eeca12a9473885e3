todo = undefined

main = 1 + todo

-- exit: 3
-- err: undefined
-- err: undefined.hs:1
