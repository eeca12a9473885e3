-- not Haskell: its constructors are not declared
{
-- Patterns give the arity, so this is a partial application.
swap (Two a b) = Two b a;
half = Two 1;

-- With no patterns, the longest application does, however it is written.
built = [Three 1 2 $ 3, (Three 4) 5 6, head (map (Three 7 8) [9]), head (map (:+ 2) [1])];

-- Other arities make these new constructors, and tuples and lists keep the old ones.
middle (Pair a b c) = b;
only (Cons a) = a;

main = (swap (half 2), built, middle (Pair 1 2 3), case [only (Cons 4)] of { x : _ -> (x, x) });
}

-- out: (Two 2 1,[Three 1 2 3,Three 4 5 6,Three 7 8 9,(:+) 1 2],2,(4,4))
