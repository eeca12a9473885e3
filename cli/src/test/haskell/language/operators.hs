-- Fixity, negation and sections.
import qualified Prelude as P
import Prelude

infixr 5 +++, `Cons`
infixl 6 :+
infix 4 `near`

data List a = Nil | a `Cons` List a deriving Show
data Sum = Sum :+ Int | Start deriving Show

(+++) :: String -> String -> String
a +++ b = "(" ++ a ++ b ++ ")"

near :: Int -> Int -> Bool
a `near` b = abs (a - b) < 2

(<.>) :: (b -> c) -> (a -> b) -> a -> c
(f <.> g) x = f (g x)

class Joined a where
  infixr 3 <+>
  (<+>) :: a -> a -> a

instance Joined Int where
  a <+> b = a - b

(∘) :: Int -> Int -> Int
α ∘ β = α * 10 + β

total :: Sum -> Int
total (Start :+ a :+ b) = a + b
total _ = 0

main :: IO ()
main = do
  putStrLn ("a" +++ "b" +++ "c")
  print (1 `Cons` 2 `Cons` Nil, Start :+ 1 :+ (-2) `seq'` (), total (Start :+ 1 :+ 2))
  print (1 + 2 `near` 2 * 2, (succ <.> (* 2)) 4, 10 <+> 4 <+> (1 :: Int), 1 ∘ 2 ∘ 3)
  print (-2 ^ 2, - 7 `mod` 3, (-7) `mod` 3, - 1 - 1, 1 == -1, [-1, -2 .. -4])
  print ((subtract 1) 5, (`div` 2) 9, (9 `div`) 2, (2 ^) 3, (^ 2) 3, (-) 5 3, (5 -) 3)
  print ((1 + 2 +) 3, (+ 2 * 3) 1, (: 2 : []) 1, (- 1 +) 3, ($ 3) (+ 1), (`P.mod` 3) 8)
  print (1 P.+ 2 P.* 3, (P.- 1) 5, (P.negate P.. P.abs) 3, (,) 1 2, (,,) 1 2 3, (:) 1 [])
  let infixr 0 ?
      a ? b = a - b
   in print (10 ? 4 ? 1)
  let a + b = a * b in print (2 + 3 * 4 + 5, 2 + 3 ^ 2)
  print ((\op -> 10 `op` 4 `op` 1) (-), (\div -> 2 * 3 `div` 4) (+))
  print (1 + if True then 2 else 3 + 4, 1 + let x = 2 in x * 3, 2 * case 1 of x -> x + 1)
  print (map (,True) "a", ('a',,) 1 2, (,2,) 1 3)
  print (1 + 2 :: Int, (\x -> x :: Int) 3)
  where
    infixr 0 `seq'`
    seq' a _ = a

-- out: (a(bc))
-- out: (1 `Cons` (2 `Cons` Nil),(Start :+ 1) :+ (-2),3)
-- out: (True,9,7,123)
-- out: (-4,-1,2,-2,False,[-1,-2,-3,-4])
-- out: (4,4,4,8,9,2,2)
-- out: (6,7,[1,2],2,4,2)
-- out: (7,4,-3,(1,2),(1,2,3),[1])
-- out: 7
-- out: (120,36)
-- out: (5,14)
-- out: (3,7,4)
-- out: ([('a',True)],('a',1,2),(1,2,3))
-- out: (3,3)
