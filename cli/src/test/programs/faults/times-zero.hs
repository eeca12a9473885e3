-- The product is known, but the operand must still be checked.
scale x = x * 0

main = scale (reverse [])

-- exit: 3
-- err: type error
