x = 1

f x = let g x = x * 2; y = g x in \x -> x + y

h map = [map | map <- [map + 1], let filter = map, filter > 0]

k n = case n of
  n | n > 5 -> let m = n in let n = m + 1 in n
  _ -> x where x = 100

main = print (x, f 2 3, h 4, k 6, k 0)

-- out: (1,7,[5],7,100)
