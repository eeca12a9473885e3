{-# LANGUAGE GADTs #-}
-- Values with a 'forall' in their type, in patterns, sections and updates.
newtype Empty f = Empty (forall a. f a)

newtype Origin = Origin (forall a. Num a => (a, a))

data Turn = Once {step :: forall a. [a] -> [a]} | Twice {step :: forall a. [a] -> [a]}

data Term a where
  Both :: Term a -> (Term b -> Term (a, b))
  Whole :: (Int -> Term Int)

isEmpty :: Empty [] -> Bool
isEmpty (Empty []) = True
isEmpty _ = False

across :: Origin -> Double
across (Origin (0, _)) = 0
across (Origin (x, y)) = x / y

pair :: Int -> (forall a. a -> [a]) -> ([Int], String)
pair n f = (f n, f 'c')

firstOf :: (forall a. [a]) -> forall b. b
firstOf (x : _) = x

value :: Term a -> a
value (Whole n) = n
value (Both a b) = (value a, value b)

main :: IO ()
main = do
  print (isEmpty (Empty []), across (Origin (0, 0)), across (Origin (1, 4)))
  print ((`pair` replicate 2) 1, length [firstOf []])
  print (step (Twice id) {step = reverse} "ab", value (Both (Whole 1) (Whole 2)))

-- out: (True,0.0,0.25)
-- out: (([1,1],"cc"),1)
-- out: ("ba",(1,2))
