main :: IO ()
main = putStrLn "Hello, world!"

-- out: Hello, world!
