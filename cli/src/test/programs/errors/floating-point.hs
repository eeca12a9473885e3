main = print 1.5

-- exit: 1
-- err: floating-point.hs:1:14: error:
-- err: floating
