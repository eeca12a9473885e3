data Colour = Red | Green deriving (Enum, Show)

main :: IO ()
main = print (succ Red) >> print (succ Green)

-- exit: 3
-- err: succ
-- out: Green
