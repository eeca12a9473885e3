class Named a where
  name :: a -> String

instance Named Bool where
  name True = "yes"

main :: IO ()
main = mapM_ (putStrLn . name) [True, False]

-- exit: 3
-- err: no-equation.hs:5:
-- err: name
-- out: yes
