main = 1 `quot` 0

-- exit: 3
-- err: division by zero
