main = sum (map (head [Nothing]) [1])

-- exit: 3
-- err: type error: expected a function, found the constructor Nothing
