-- Shapes for which the optimiser or the direct machine has a short cut, with collections between.
import Control.Exception
import Control.Monad
import Control.Monad.Except
import Control.Monad.State.Strict
import Data.List (foldl')

data Body = Body {label :: String, mass :: !Double, moons :: [Body], speed :: !Double}
  deriving (Show)

data Pair = Pair Double Double

sun :: Body
sun = Body "sun" 1.5 [Body "earth" 0.25 [] 2] 0

heavier :: Double -> Body -> Body
heavier by body = body {mass = mass body + by, moons = map (heavier (by / 2)) (moons body)}

split :: Int -> Pair
split 0 = Pair 1 2
split n = let Pair a b = split (n - 1) in Pair b (a + b)

data Count = Count !Int !Int

-- The division is never needed, so trying its thunk must not raise it.
tally :: [Int] -> (Count, Count)
tally = foldl' step (Count 0 0, Count 0 0)
  where
    step (good, bad) n =
      (case good of Count a b -> Count (a + n) (b + 1), case bad of Count a b -> Count (a `div` b) n)

{-# NOINLINE wide #-}
wide ::
  Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int ->
  Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int ->
  Int -> Int -> Int -> [Int]
wide a b c d e f g h i j k l m n o p q r s t u v w x y z a' b' c' d' e' =
  [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z, a', b', c', d', e']

{-# NOINLINE give #-}
give :: Int -> (Int -> a) -> a
give n f = f n

{-# NOINLINE giveMany #-}
giveMany ::
  ( Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int ->
    a
  ) ->
  a
giveMany f = f 1 2 3 4 5 6 7 8 9 10 11 12 13 14

{-# NOINLINE giveTwo #-}
giveTwo :: (Int -> Int -> Int) -> Int
giveTwo f = f 100 7

{-# NOINLINE staged #-}
staged :: Int -> Int -> Int
staged n = let total = sum [1 .. n] in total `seq` subtract total

{-# NOINLINE digits #-}
digits :: Int -> Int -> Int -> Int -> Int
digits a b c d = ((a * 10 + b) * 1000 + c) * 10 + d

countTo :: Int -> ExceptT String (State Int) ()
countTo limit = forever $ do
  n <- get
  when (n >= limit) (throwError "done")
  put $! n + 1

main :: IO ()
main = do
  let bodies = take 300 (iterate (heavier 0.5) sun)
  print (sum (map mass bodies), last bodies)
  print (case split 40 of Pair a b -> b - a)
  print (case tally [1 .. 500] of (Count a b, _) -> (a, b))
  try (evaluate (snd (tally [1]))) >>= putStrLn . either (\e -> show (e :: ArithException)) (const "?")
  print (give 0 (give 20 (giveMany (giveMany (give 30 wide)))))
  print (giveTwo staged, giveTwo (give 2 (give 1 digits)))
  print (runState (runExceptT (countTo 1000)) 0)
  print (gcd (3 ^ 90 * 2 ^ 70) (3 ^ 60 * 5 ^ 40 :: Integer))

-- out: (22875.0,Body {label = "sun", mass = 151.0, moons = [Body {label = "earth", mass = 75.0, moons = [], speed = 2.0}], speed = 0.0})
-- out: 1.65580141e8
-- out: (125250,500)
-- out: divide by zero
-- out: [30,1,2,3,4,5,6,7,8,9,10,11,12,13,14,1,2,3,4,5,6,7,8,9,10,11,12,13,14,20,0]
-- out: (-5043,121007)
-- out: (Left "done",1000)
-- out: 42391158275216203514294433201
