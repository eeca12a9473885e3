-- A text whose evaluation ends in a fault is not written, not even its whole lines.
main :: IO ()
main = do
  text <- getContents
  putStr "one" >> putChar '\n'
  putStr (unlines ["two", "three"])
  putStr (unlines ["four", "five: " ++ show (10 `div` length (head (lines text)))])

-- input:
-- exit: 3
-- err: division by zero
-- out: one
-- out: two
-- out: three
