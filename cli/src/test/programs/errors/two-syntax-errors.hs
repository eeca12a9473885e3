f x = (x +

g = 1

h y = if y then 1

main = g

-- exit: 1
-- err: two-syntax-errors.hs:3:1: error:
-- err: two-syntax-errors.hs:7:1: error:
