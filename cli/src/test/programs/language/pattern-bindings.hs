(a, b) | a0 > 0 = (1, a + 1)
       | otherwise = (0, 0)
  where a0 = 3
[c, _, d] = [3, undefined, 4]
whole@(e : _) = [5, 6]
Just unused = Nothing :: Maybe Int

main = print (a, b, c, d, whole, e, let (p, (q, r)) = (7, (p + 1, q + 1)); 0 = 1 in r, (\(x, _) ~(Just _) [y] -> x + y) (1, 2) Nothing [3])

-- out: (1,2,3,4,[5,6],5,9,4)
