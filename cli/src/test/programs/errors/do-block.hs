main = do
  print 1

-- exit: 1
-- err: do-block.hs:1:8: error:
-- err: do
