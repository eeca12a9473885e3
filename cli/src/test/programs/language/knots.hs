data Tree = Leaf Int | Fork Tree Tree deriving Show

-- One pass replaces each leaf with the least, which that same pass is still computing.
levelled tree = result
  where
    (result, least) = walk tree
    walk (Leaf n) = (Leaf least, n)
    walk (Fork l r) = let (l', a) = walk l; (r', b) = walk r in (Fork l' r', min a b)

hamming = 1 : merge (map (* 2) hamming) (merge (map (* 3) hamming) (map (* 5) hamming))
  where
    merge xs@(x : xt) ys@(y : yt) = case compare x y of
      LT -> x : merge xt ys
      EQ -> x : merge xt yt
      GT -> y : merge xs yt

main = print (levelled (Fork (Leaf 5) (Fork (Leaf 2) (Leaf 9))), hamming !! 200)

-- out: (Fork (Leaf 2) (Fork (Leaf 2) (Leaf 2)),16384)
