main :: IO ()
main = do
  let (a, Just b) = (1 :: Int, Nothing :: Maybe Int)
  putStrLn "before"
  print a

-- exit: 3
-- err: lazy-pattern.hs:3:
-- out: before
