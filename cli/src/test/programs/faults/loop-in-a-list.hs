main = let xs = 1 : tail xs in sum xs

-- exit: 3
-- err: infinite loop
