main = main

-- not Haskell: GHCi would loop for ever
-- exit: 3
-- err: infinite loop
