same x x = True

main = same 1 1

-- exit: 1
-- err: repeated-variable.hs:1:8: error:
