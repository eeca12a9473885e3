-- Each argument would fault if it were evaluated early, however cheap it looks.
choose c a b = if c then a else b

walk n x = if n == 0 then 0 else walk (n - 1) (x + 1)

try n = [choose (n == 0) 1 (10 `mod` n), choose (n == 0) 2 (1 `shiftL` (n - 1)), choose (n == 0) 3 (n + []), walk 3 [n]]

main = print (concatMap try [0])

-- out: [1,2,3,0]
