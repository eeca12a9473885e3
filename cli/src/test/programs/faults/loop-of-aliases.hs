main = let x = y; y = x in x

-- exit: 3
-- err: infinite loop
