{-# LANGUAGE BangPatterns #-}
newtype Age = Age Int deriving Show
newtype Wrap a = Wrap (Maybe a)
data Strict = Strict !Int Int

ignoreAge (Age _) = 1
laterAge (Age n) b = if b then n else 0
unwrap (Wrap (Just x)) = x
unwrap (Wrap Nothing) = 0
firstOf (Strict a _) = a

(one, ~(two, three), [four, Just five]) = (1, (2, 3), [Nothing, Just 5 :: Maybe Int])
whole@(six : _) = [6, 7]
(_, never) = undefined :: (Int, Int)

nested ~(a, ~(b, c)) useB = if useB then b else a
tight p@(~(a, _)) = 8

banged = let !(a, b) = (1, undefined); !(Just c) = Just undefined; ![d, e] = [2, undefined] in a + d
single = let Just (Just x) = Just (Just 4); (y) = 5; Just _ = Nothing in x + y
knot = let (a, b) = (b + 1, 10); [c, d] = [1, c + 1] in (a, d)

main :: IO ()
main = putStr (unlines
  [ show (ignoreAge undefined, laterAge undefined False, laterAge (Age 3) True, Age 4)
  , show (unwrap (Wrap (Just 5)), unwrap (Wrap Nothing), firstOf (Strict 1 undefined))
  , show (one, two, three, five, six, whole)
  , show (nested (1, undefined) False, nested (1, (2, 3)) True, tight undefined)
  , show (banged, single, knot)
  , show ([1 | ~(Just _) <- [Nothing, undefined]], (\ ~(a, b) -> 9) undefined)
  ])

-- out: (1,0,3,Age 4)
-- out: (5,0,1)
-- out: (1,2,3,5,6,[6,7])
-- out: (1,2,8)
-- out: (3,9,(11,2))
-- out: ([1,1],9)
