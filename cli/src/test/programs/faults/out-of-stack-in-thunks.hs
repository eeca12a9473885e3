main = foldr (-) 0 [1 ..]

-- engines: direct template
-- flags: --stack 64K
-- exit: 4
-- err: out of stack
-- err: 64K
