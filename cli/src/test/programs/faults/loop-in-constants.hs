a = b + 1
b = length [1 .. a]

main = a

-- exit: 3
-- err: infinite loop
