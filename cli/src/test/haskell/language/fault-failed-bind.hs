main :: IO ()
main = do
  putStrLn "before"
  Just n <- return (Nothing :: Maybe Int)
  print n

-- exit: 3
-- err: failed-bind.hs:4:
-- out: before
