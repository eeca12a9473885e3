keyword "select" = 1
keyword _ = 0

main = print (keyword (Just 1)) >> print (keyword ['s', 'e', Nothing])

-- out: 0
-- err: type error: expected an integer, found the constructor Nothing
-- exit: 3
