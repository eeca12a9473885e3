main = 1
{- never closed

-- exit: 1
-- err: open-comment.hs:2:1: error:
