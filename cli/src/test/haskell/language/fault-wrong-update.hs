data Shape = Circle {radius :: Int} | Dot deriving Show

main :: IO ()
main = print (id Dot) {radius = 1}

-- exit: 3
-- err: wrong-update.hs:4:
