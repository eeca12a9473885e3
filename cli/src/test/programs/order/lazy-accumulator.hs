total acc [] = acc
total acc (x : xs) = total (x + acc) xs

noisy c rest = emit c (emit (c - 32) 1 : rest)

main = print (total 0 (foldr noisy [] "abc"))

-- out: abcCBA3
