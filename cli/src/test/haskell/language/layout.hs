-- The layout rule at its edges: blocks that a parse error closes, empty blocks, braces and tabs.
module Main (main) where

class Empty a where
instance Empty Int where {}

oneLine :: Int
oneLine = let a = 1; b = 2 in a + b

closedByBracket :: (Int, [Int])
closedByBracket = (case 1 of 1 -> 2, [y | let x = 3; z = 4, y <- [x, z]])

guarded :: Int -> String
guarded n = case n of
  0 -> zero
    where zero = "zero"
  _ | n < 0 -> "negative"
    | big -> "big"
  _ -> "small"
  where
  big = n > 100

emptyWhere :: Int
emptyWhere = let in let {} in 5 where

tabbed :: Int
tabbed = a + b
  where
	a = 1
        b = 2

braces :: Int
braces = let { a = 1
; b = case a of { 1 -> 10;;
2 -> 20; } ; } in a + b

(-->), (|--) :: Int -> Int -> Int
a --> b = a + b ---- a comment
a |-- b = a - b {- nested {- twice -} "-}

main :: IO ()
main = do
  print (oneLine, closedByBracket, emptyWhere, tabbed, braces)
  mapM_ (putStrLn . guarded) [0, -1, 101, 7]
  if oneLine > 2
  then putStrLn "then"
  else putStrLn "else"
  if oneLine > 3 then do putStrLn "no" else do putStrLn "do"; putStrLn "twice"
  let f 0 = 1
      f n = n * f (n - 1)
      g = f 3
   in print g
  let x = 1 in print x
  do { print (1 --> 2); ; print (5 |-- 2); }
  case Just 3 of
    Nothing -> return ()
    Just n -> do
      print n
      print (n + 1)
   `seq` putStrLn "an operator closes blocks"
  print $ let y = 2 in y
    + 1
  {- a comment before -}
  print [case c of 'a' -> 1; _ -> 2 | c <- "ab"]
  print (if let t = True in t then do 1 else do 2)
  print late
  where late = "where closes do"

-- out: (3,(2,[3,4]),5,3,11)
-- out: zero
-- out: negative
-- out: big
-- out: small
-- out: then
-- out: do
-- out: twice
-- out: 6
-- out: 1
-- out: 3
-- out: 3
-- out: an operator closes blocks
-- out: 3
-- out: [1,2]
-- out: 1
-- out: "where closes do"
