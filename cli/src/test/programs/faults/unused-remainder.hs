f n = (1 `rem` n) `seq` 2

main = f (length [])

-- exit: 3
-- err: division by zero
