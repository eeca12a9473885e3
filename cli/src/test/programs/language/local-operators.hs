value = 1 <> 2 <> 3 `op` 4
  where
    infixr 5 <>
    infixl 6 `op`
    a <> b = a - b
    a `op` b = a * b

-- A local operator without a fixity of its own is infixl 9, whatever it hides.
other = let a + b = a - b in 2 * 5 + 3

(f `after` g) x = f (g x)

main = print (value, other, (succ `after` (* 2)) 4)

-- out: (11,4,9)
