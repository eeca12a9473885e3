main :: IO ()
main = mapM_ (\n -> print (6 `div` n)) [2, 0 :: Int]

-- exit: 3
-- err: division by zero
-- out: 3
