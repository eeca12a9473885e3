{-# LANGUAGE NamedFieldPuns, RecordWildCards #-}
-- Puns and wildcards, in patterns and in expressions.
data Config = Config {host :: String, port :: Int, debug :: Bool} deriving Show

address :: Config -> String
address Config {..} = host ++ ":" ++ show port

mixed :: Config -> (Int, Bool)
mixed c@Config {port = 80, ..} = (port c, debug)
mixed Config {port, debug = d} = (port, d)

local :: Int -> Config
local port = Config {debug = True, ..}
  where host = "localhost"

main :: IO ()
main = do
  putStrLn (address (local 1))
  print (mixed (local 80), mixed (local 81))
  print (let port = 5; host = "h"; debug = False in (Config {port, host, debug}, (local 1) {port}))
  print (let Config {..} = local 7; next = port + 1 in next)
  print [port | Config {..} <- map local [1, 2], debug]
  Config {..} <- return (local 9)
  let port = 10
  print Config {..}

-- out: localhost:1
-- out: ((80,True),(81,True))
-- out: (Config {host = "h", port = 5, debug = False},Config {host = "localhost", port = 5, debug = True})
-- out: 8
-- out: [1,2]
-- out: Config {host = "localhost", port = 10, debug = True}
