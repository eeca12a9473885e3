f 0 = 1
f _ = 2

main = sum (map f [0, []])

-- exit: 3
-- err: type error: expected an integer, found the constructor Nil
