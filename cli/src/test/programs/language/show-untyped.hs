data Pair = Pair Int Int Int

main = print ('a', "ab", succ, Just (map succ), [1, True, [2]], Cons 1 (Cons 2 3), Pair 1 2 3)

-- not Haskell: without types, show cannot tell a character from its number
-- out: (97,[97,98],<function>,Just <function>,[1,True,[2]],[1,2|3],Pair 1 2 3)
