-- A block ends where its next token would be a syntax error.
a = let x = 1 in x
b = (case 2 of y -> y, let z = 3 in z)
c = [case n of 1 -> 10; _ -> 20 | n <- [1, 2], let m = n, m > 0]
d = if case a of 1 -> True then 4 else 5
e = let {} in let f = 6
                  g = 7
              in f + g
h x = case x of
    0 -> 8
    _ -> k
  where k = 9
i = 10 where
j = let p = 1; q = 2
        r = 3 in p + q + r

main = print (a, b, c, d, e, map h [0, 1], i, j)

-- out: (1,(2,3),[10,20],4,13,[8,9],10,6)
