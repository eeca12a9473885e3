main = head [Just 1] 2

-- exit: 3
-- err: type error: expected a function, found the constructor Just
