checked :: Int -> Int
checked n = if n > 1 then error ("too large: " ++ show n) else n

main :: IO ()
main = mapM_ (print . checked) [1, 2]

-- exit: 3
-- err: too large: 2
-- err: error-call.hs:2:
-- out: 1
