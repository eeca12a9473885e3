f x = (x +

g = 1

h y = if y then 1

main = g

-- exit: 1
-- err: two-syntax-errors.hs:1:11: error:
-- err: two-syntax-errors.hs:5:18: error:
