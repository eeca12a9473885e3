-- Search: counts the ways to place queens on a board so that none attacks another.

size :: Int
size = 13 -- board: 8

queens :: Int -> [[Int]]
queens n = place n
  where
    place :: Int -> [[Int]]
    place 0 = [[]]
    place k = [q : qs | qs <- place (k - 1), q <- [1 .. n], safe q qs]

safe :: Int -> [Int] -> Bool
safe q qs = and [q /= c && abs (q - c) /= d | (d, c) <- zip [1 ..] qs]

main :: IO ()
main = print (length (queens size))
