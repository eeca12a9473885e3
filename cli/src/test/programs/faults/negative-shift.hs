main = sum [1 `shiftR` n | n <- [1, 0, -1]]

-- exit: 3
-- err: shift by a negative count
