collatz :: Int -> Int -> [Int]
collatz limit start = step start
  where
    step n | n == 1 = [1]
           | even n = halve n
           | otherwise = triple n
    halve n = n : step (n `div` 2)
    triple n | n > limit = []
             | otherwise = n : step (factor * n + 1)
    factor = length three
    three = take 3 ones
    ones = 1 : ones

main = print (collatz 100 6, collatz 20 7)

-- out: ([6,3,10,5,16,8,4,2,1],[7,22,11,34,17,52,26,13,40,20,10,5,16,8,4,2,1])
