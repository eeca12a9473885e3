import Data.Ix

type Fifteen = (Bool, Char, (), Bool, Bool, Bool, Bool, Bool, Bool, Bool, Bool, Bool, Bool, Bool, Ordering)

main :: IO ()
main = do
  let least = minBound :: Fifteen
  print (least, read (show least) == least, compare least maxBound)
  print (reads " ( 1,2 ,3,4,5,6,7, 8)!" :: [((Int, Int, Int, Int, Int, Int, Int, Int), String)])
  print (index (least, maxBound) (read (show least)), inRange (maxBound, maxBound) least)

-- out: ((False,'\NUL',(),False,False,False,False,False,False,False,False,False,False,False,LT),True,LT)
-- out: [((1,2,3,4,5,6,7,8),"!")]
-- out: (0,False)
