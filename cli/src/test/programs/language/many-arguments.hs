data Wide = Wide Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int deriving Show

-- Each call moves every argument, so none may be overwritten before it is read.
turn :: Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Wide
turn 0 a b c d e f g h i j k l m n o p q r s t = Wide a b c d e f g h i j k l m n o p q r s t
turn z a b c d e f g h i j k l m n o p q r s t = turn (z - 1) b c d e f g h i j k l m n o p q r s t (a + z)

main = print (map (turn 23 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19) [20, 0])

-- out: [Wide 24 24 24 24 24 24 24 24 24 24 24 24 24 24 24 24 24 27 26 25,Wide 24 24 24 24 24 24 24 24 24 24 24 24 24 24 24 24 4 27 26 25]
