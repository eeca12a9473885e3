main = let (a, b) = (b, a) in a + 1

-- exit: 3
-- err: infinite loop
