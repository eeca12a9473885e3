main = filter succ [1]

-- exit: 3
-- err: type error: expected a constructor, found an integer
