main = sum [12 `mod` n | n <- [1, 0]]

-- exit: 3
-- err: division by zero
