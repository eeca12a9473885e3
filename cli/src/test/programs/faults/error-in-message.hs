main = error ("outer " ++ show (1 `div` length []))

-- exit: 3
-- err: division by zero
