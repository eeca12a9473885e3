-- | Pictures of the trees inside sets.
module Base.Containers.Drawing (Shape (..), draw) where

data Shape = Leaf String | Fork String Shape Shape

-- | A picture either hangs from its root, with the left subtrees first, or lies on its side, with
-- the right ones above. A wide one has a line of bars between any two nodes.
draw :: Bool -> Bool -> Shape -> String
draw hangs isWide shape = unlines (picture shape "" "" "")
  where
    -- Takes what starts the lines above a subtree's root, the root's own, and those below it.
    picture (Leaf label) _ here _ = [here ++ label]
    picture (Fork label l r) above here below
      | hangs = [here ++ label] ++ under "|  " l ++ under "   " r
      | otherwise = over r ++ [here ++ label] ++ under "   " l
      where
        over t = picture t (above ++ "   ") (above ++ "+--") (above ++ "|  ") ++ gap above
        under bar t = gap below ++ picture t (below ++ "|  ") (below ++ "+--") (below ++ bar)
    gap start = [start ++ "|" | isWide]
