import qualified Data.List as L
import Data.Char (ord, chr)

closedByParen = (case 1 of 1 -> 2) + (let a = 3 in a)
closedByComma = [case 1 of x -> x, 2]
closedByThen n = if case n of 0 -> True; _ -> False then 1 else 2
closedByOf = case case 1 of x -> x + 1 of y -> y
closedByIn = let a = let b = 1 in b; c = 2 in a + c
closedByDots = [case 1 of x -> x .. 3]
closedByOperator = case 1 of
  1 -> 2
  _ -> 3
  + 10

levelWhere n = case n of
  0 -> zero
  _ -> other
  where zero = 1
        other = 2

alternativeWhere n = case n of
  0 -> a
    where a = 5
  _ | b > 9 -> b
    | otherwise -> 0
    where b = n * 2

emptyWhere = 1 where
emptyLet = let in let {} in let {;;} in 2
levelIn = let a = 1
              b = 2
              in a + b
braces = let {
a = 1
; b = 2 } in case a of {
1 -> b;;
_ -> 0 }
guardLet n | let m = n + 1, m > 1, let k = m * m = k
           | otherwise = 0
comprehension = [ y | x <- [1, 2], let y = x + z
                                       z = 10
                    , y > 11 ]
afterComment = let {- a
  comment -} a = 1
             b = 2 in a + b
(f <.> g) x = f (g x)
a --> b = a - b -- an operator, then a comment
localFixity = 10 % 3 % 2 where { infixr 6 %; a % b = a - b }
sections = map ($ 7) [(1 + 2 +), (* (2 + 1)), (`div` 2), (subtract 1), (- 1 +), (+ 2 * 3)]
escapes = "\SOH\SO\&H\^A\DEL\o17\x1F\1234\&5\a\'\
          \!"

main :: IO ()
main = putStr (unlines
  [ show (closedByParen, closedByComma, closedByThen 0, closedByOf, closedByIn, closedByDots)
  , show (closedByOperator, levelWhere 0, levelWhere 1, map alternativeWhere [0, 1, 5])
  , show (emptyWhere, emptyLet, levelIn, braces, guardLet 2, comprehension, afterComment)
  , show ((succ <.> (* 2)) 4, 3 --> 1, localFixity, sections, L.sort [2, 1] L.\\ [1], -7 `mod` 2)
  , show (map ord escapes, ord '\'', ord '"', 0XfF + 0O7)
  ])

-- out: (5,[1,2],1,2,3,[1,2,3])
-- out: (12,1,2,[5,0,10])
-- out: (1,2,3,2,9,[12],3)
-- out: (9,2,9,[10,21,3,6,6,13],[2],-1)
-- out: ([1,14,72,1,127,15,31,1234,53,7,39,33],39,34,262)
