-- The instances of Ix, and arrays over instances of a program's own.
import Data.Array

data Colour = Red | Green | Blue deriving (Eq, Ord, Show, Ix)

-- | Its index is past the end of any array.
newtype Wrong = Wrong Int deriving (Eq, Ord)

instance Ix Wrong where
  range (Wrong low, Wrong high) = map Wrong [low .. high]
  index _ (Wrong i) = if i == 1 then 1000 else i
  inRange _ _ = True

describe :: (Ix i, Show i) => (i, i) -> i -> IO ()
describe extent i = do
  print (take 4 (range extent), rangeSize extent, inRange extent i)
  print (map (index extent) (range extent) == [0 .. rangeSize extent - 1])

main :: IO ()
main = do
  describe (-1, 1 :: Int) 2
  describe (1, 0 :: Int) 1
  describe (2, 4 :: Word) 2
  describe (10 ^ 20, 10 ^ 20 + 1 :: Integer) 0
  describe ('a', 'e') 'e'
  describe (False, True) True
  describe (EQ, GT) LT
  describe ((), ()) ()
  describe (Green, Blue) Red
  describe ((1, 'a'), (2 :: Int, 'c')) (2, 'd')
  describe ((2, 2), (1 :: Int, 0 :: Int)) (1, 1)
  describe ((Red, 0, False), (Blue, 1 :: Int, True)) (Green, 1, True)
  describe ((LT, LT, LT, LT), (EQ, GT, LT, EQ)) (LT, LT, EQ, LT)
  describe ((LT, (), LT, 'a', LT), (EQ, (), LT, 'b', EQ)) (LT, (), LT, 'a', LT)
  print (listArray (Red, Blue) "rgb" ! Green)
  let wrong = listArray (Wrong 0, Wrong 2) "abc"
  print (wrong ! Wrong 2)
  putChar (wrong ! Wrong 1)

-- exit: 3
-- err: Error in array index
-- out: ([-1,0,1],3,False)
-- out: True
-- out: ([],0,False)
-- out: True
-- out: ([2,3,4],3,True)
-- out: True
-- out: ([100000000000000000000,100000000000000000001],2,False)
-- out: True
-- out: ("abcd",5,True)
-- out: True
-- out: ([False,True],2,True)
-- out: True
-- out: ([EQ,GT],2,False)
-- out: True
-- out: ([()],1,True)
-- out: True
-- out: ([Green,Blue],2,False)
-- out: True
-- out: ([(1,'a'),(1,'b'),(1,'c'),(2,'a')],6,False)
-- out: True
-- out: ([],0,False)
-- out: True
-- out: ([(Red,0,False),(Red,0,True),(Red,1,False),(Red,1,True)],12,True)
-- out: True
-- out: ([(LT,LT,LT,LT),(LT,LT,LT,EQ),(LT,EQ,LT,LT),(LT,EQ,LT,EQ)],12,False)
-- out: True
-- out: ([(LT,(),LT,'a',LT),(LT,(),LT,'a',EQ),(LT,(),LT,'b',LT),(LT,(),LT,'b',EQ)],8,True)
-- out: True
-- out: 'g'
-- out: 'c'
