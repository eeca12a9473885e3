-- Top to bottom and left to right: no argument is evaluated before a pattern needs it.
f :: Bool -> Bool -> Bool -> Int
f _ False True = 1
f False True _ = 2
f True _ False = 3
f _ _ _ = 4

g :: [Int] -> [Int] -> Int
g [] _ = 0
g (1 : _) _ = 1
g _ [] = 2
g (_ : ~(y : _)) (z : _) = if z > 0 then z else y

main = print ([f undefined False True, f False True undefined, f True True False, f True True True], [g [] undefined, g (1 : undefined) undefined, g [2] [], g (2 : undefined) [3], g [2, 9] [0]])

-- out: ([1,2,3,4],[0,1,2,3,9])
