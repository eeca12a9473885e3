main = 1 < 2 < 3

-- exit: 1
-- err: chained-comparison.hs:1:
