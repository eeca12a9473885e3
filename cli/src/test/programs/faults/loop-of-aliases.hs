main = let x = y; y = x in x

-- not Haskell: GHCi would loop for ever
-- exit: 3
-- err: infinite loop
