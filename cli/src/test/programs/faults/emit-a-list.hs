main = putStr ["a"]

-- exit: 3
-- err: type error: expected an integer, found the constructor Cons
