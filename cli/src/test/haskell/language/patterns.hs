-- What patterns match, and the order in which they force things.
import System.IO.Unsafe (unsafePerformIO)

newtype Wrapped = Wrapped Int
data Pair = Pair {left :: Int, right :: Int}

noisy :: String -> a -> a
noisy name x = unsafePerformIO (putStr (name ++ " ") >> return x)
{-# NOINLINE noisy #-}

diagonal :: Bool -> Bool -> Bool -> Int
diagonal _ False True = 1
diagonal False True _ = 2
diagonal True _ False = 3
diagonal _ _ _ = 4

classify :: Maybe Int -> [Int] -> String
classify m xs
  | Just n <- m, let k = n * 2, k > 4, (y : _) <- xs = show (k + y)
  | Nothing <- m, null xs = "empty"
classify (Just (-1)) _ = "minus one"
classify _ whole@(_ : rest@[_]) = show (whole, rest)
classify _ _ = "other"

literal :: (Eq a, Fractional a) => a -> String
literal 0 = "zero"
literal 0.5 = "half"
literal (-1.5) = "negative"
literal _ = "other"

word :: String -> Int
word "" = 0
word "ab" = 1
word ('a' : _) = 2
word ['b', _] = 3
word _ = 4

huge :: Integer -> Bool
huge 100000000000000000000 = True
huge (-100000000000000000000) = True
huge _ = False

(first, second) | length top > 5 = (1, 2) | otherwise = (3, first + 1)
top@(initial : _) = "top"
Just never = Nothing :: Maybe Int

main :: IO ()
main = do
  print $! diagonal (noisy "a" True) (noisy "b" True) (noisy "c" False)
  print $! case Pair (noisy "left" 1) (noisy "right" 2) of Pair {right = 2, left = 1} -> 1
  print (diagonal undefined False True, diagonal False True undefined)
  mapM_ putStrLn [classify (Just 3) [1], classify Nothing [], classify (Just (-1)) undefined]
  mapM_ putStrLn [classify (Just 1) [1, 2], classify (Just 3) []]
  print (map literal [0, -0, 0.5, -1.5, 0 / 0 :: Double], map literal [0.5, 2 :: Rational])
  print (map word ["", "ab", "abc", "ba", "c"], word ('a' : 'c' : undefined))
  print (map huge [10 ^ 20, -10 ^ 20, 0], first, second, initial)
  print (case undefined of Wrapped _ -> 1, case undefined of ~(_, _) -> 2, case undefined of _ -> 3)
  print (let (a, ~(b, c)) = (1, undefined) in a, let xs@(x : _) = 1 : map (+ x) xs in take 3 xs)
  print $! (\ ~(a, b) -> a + b) (noisy "once" (1, 2))
  print $! let !_ = noisy "bang" (); (!u, v) = (noisy "inner" 1, 2) in v
  print $! let !(a, b) = noisy "pair" (undefined, undefined) in 0
  print [x | Just x <- [Just 1, Nothing, Just 3], odd x, let y = x, y > 0]
  print (do { (x : _) <- Just ""; return x }, do { ~(Just _) <- [Nothing]; "a" })
  print (case Just 1 of Just {} -> True; Nothing {} -> False)

-- out: b a c 3
-- out: right left 1
-- out: (1,2)
-- out: 7
-- out: empty
-- out: minus one
-- out: ([1,2],[2])
-- out: other
-- out: (["zero","zero","half","negative","other"],["half","other"])
-- out: ([0,1,2,3,4],2)
-- out: ([True,True,False],3,4,'t')
-- out: (1,2,3)
-- out: (1,[1,2,3])
-- out: once 3
-- out: bang inner 2
-- out: pair 0
-- out: [1,3]
-- out: (Nothing,"a")
-- out: True
