-- Haskell 2010 that GHC reads otherwise, or refuses, with the extensions that are always on here.
-- plain Haskell 2010: inner signatures do not see outer type variables
data Table = Table [Int]

class Stack s where
  twice :: s -> (s, Char)
  twice s = (same s, same 'a')
    where
      same :: s -> s
      same x = x

instance Stack [a] where
  twice xs = (keep xs, head (keep "b"))
    where
      keep :: [a] -> [a]
      keep = id

instance Stack ()

(!) :: Table -> Int -> Int
Table xs ! n = xs !! n

forall :: [a] -> (a -> Bool) -> Bool
forall = flip all

keywords family role pattern static rec mdo proc group by using as qualified hiding export =
  sum [family, role, pattern, static, rec, mdo, proc, group, by, using]
    + sum [as, qualified, hiding, export]

pairUp :: a -> b -> (a, (b, Bool))
pairUp x y = (x, (same y, same True))
  where
    same :: a -> a
    same v = v

main :: IO ()
main = do
  print (twice "a", twice (), Table [1, 2] ! 1, Table [3]!0, forall [1, 2] (> 0))
  print (keywords 1 2 3 4 5 6 7 8 9 10 11 12 13 14, pairUp 1 2)
  print (let x # y = x - y; x ? y = x + y in (3#1, 3 ?1), [x|x<-"a"], let e = "e" in [e|e<-e])

-- out: (("a",'b'),((),'a'),2,3,True)
-- out: (105,(1,(2,True)))
-- out: ((2,4),"a","e")
