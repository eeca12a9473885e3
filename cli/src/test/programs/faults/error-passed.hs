main = either error id (Left "as a value")

-- exit: 3
-- err: as a value
-- err: error-passed.hs:1
