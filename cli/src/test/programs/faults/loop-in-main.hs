main = main

-- exit: 3
-- err: infinite loop
