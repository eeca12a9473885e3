-- The entry point may have another name, and any result.
module Tool (start) where

start :: IO ()
start = putStrLn "started" >> print main

main :: Int
main = 1

-- flags: -main-is Tool.start
-- out: started
-- out: 1
