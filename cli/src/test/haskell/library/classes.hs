-- The defaults of Eq, Ord, Enum and Show, and the instances and functions of the basic types.
import Data.Bool
import Data.Either
import Data.Eq ()
import Data.Function
import Data.Maybe
import Data.Ord
import Data.String
import Data.Tuple
import Text.Show

newtype Parity = Parity Int

instance Eq Parity where
  Parity a /= Parity b = odd (a + b)

instance Ord Parity where
  Parity a <= Parity b = a `mod` 2 <= b `mod` 2

instance Enum Parity where
  toEnum = Parity
  fromEnum (Parity n) = n

instance Show Parity where
  show (Parity n) = '#' : show n

instance IsString Parity where
  fromString = Parity . length

relations :: Ord a => a -> a -> (Ordering, String, a, a)
relations x y = (compare x y, [bool '.' 'x' (x `is` y) | is <- tests], max x y, min x y)
  where tests = [(==), (/=), (<), (<=), (>), (>=)]

main :: IO ()
main = do
  let (p, q) = (Parity 1, Parity 3)
  print (relations p q, relations p (Parity 2), fromString "ab" :: Parity, fromString "" ++ "a")
  print (succ p, pred p, take 2 [p ..], take 2 [p, q ..], [p .. q], [q, Parity 2 .. p])
  print (relations "ab" "abc", relations False True, relations GT EQ, relations () ())
  print (relations Nothing (Just (-1)), relations (Right 1) (Left 'a'), relations (1, 'b') (1, 'a'))
  print (relations (Down 1) (Down 2), comparing Down 1 2, minBound :: Down Bool)
  print (Just (Down (-1)), read "(Down 3)" :: Down Int, Down 1 >>= pure, getDown (Down 1 + 2))
  print ([False ..], [GT, EQ ..], [() ..], fromEnum GT, toEnum 1 :: Bool, succ LT, pred True)
  print (minBound :: (Bool, Ordering, ()), maxBound :: (Bool, Bool, Bool, Bool, Bool, Bool, Char))
  print ((1, 2, 3) < (1, 2, 4), (1, 2, 3, 4) == (1, 2, 3, 4), (1, 2, 3, 4, 5), (1, 2, 3, 4, 5, -6))
  putStrLn (showParen True (showString "a " . shows 1) (showListWith showChar "xy" ""))
  print (maybe 0 succ (Just 1), isNothing Nothing, fromJust (Just 1), fromMaybe 0 Nothing)
  print (listToMaybe "ab", maybeToList (Just 1), mapMaybe (`lookup` [(1, 'a')]) [1, 2, 1])
  let es = [Left 1, Right 'a', Left 2] :: [Either Int Char]
  print (lefts es, rights es, partitionEithers es, map isLeft es, map isRight es)
  print (map (fromLeft 0) es, map (fromRight '?') es, map (either show pure) es)
  print (swap (1, 'a'), curry fst 1 2, uncurry (-) (3, 1), not True, otherwise, 1 `asTypeOf` 0.5)
  print (3 & succ & id, ((+) `on` abs) 1 (-2), flip const 1 $! 2, until (> 9) (* 2) 1)
  errorWithoutStackTrace "the end"

-- out: ((EQ,"x..x.x",#3,#1),(GT,".x..xx",#1,#2),#2,"a")
-- out: (#2,#0,[#1,#2],[#1,#3],[#1,#2,#3],[#3,#2,#1])
-- out: ((LT,".xxx..","abc","ab"),(LT,".xxx..",True,False),(GT,".x..xx",GT,EQ),(EQ,"x..x.x",(),()))
-- out: ((LT,".xxx..",Just (-1),Nothing),(GT,".x..xx",Right 1,Left 'a'),(GT,".x..xx",(1,'b'),(1,'a')))
-- out: ((GT,".x..xx",Down 1,Down 2),GT,Down True)
-- out: (Just (Down (-1)),Down 3,Down 1,3)
-- out: ([False,True],[GT,EQ,LT],[()],2,True,EQ,False)
-- out: ((False,LT,()),(True,True,True,True,True,True,'\1114111'))
-- out: (True,True,(1,2,3,4,5),(1,2,3,4,5,-6))
-- out: (a 1)[x,y]
-- out: (2,True,1,0)
-- out: (Just 'a',[1],"aa")
-- out: ([1,2],"a",([1,2],"a"),[True,False,True],[False,True,False])
-- out: ([1,0,2],"?a?",["1","a","2"])
-- out: (('a',1),1,2,False,True,1.0)
-- out: (4,3,2,16)
-- err: the end
-- exit: 3
