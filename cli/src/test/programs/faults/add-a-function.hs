main = sum [1, max 2]

-- exit: 3
-- err: type error: expected an integer, found a function
