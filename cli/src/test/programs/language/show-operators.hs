infixl 6 :+
infixl 7 :*
infixr 2 `Or`

data E = N Int | E :+ E | E :* E | E `Or` E | Int :% Int | (:&) Int Int | Unit deriving Show

main = mapM_ putStrLn
  [ show (N 1 :+ N 2 :* N (-3) :+ Unit)
  , show ((N 1 :+ N 2) :* Unit `Or` Unit `Or` Unit)
  , show (Just ((-1) :% 2), [1 :& (-2)], Just (1 :& 2))
  , show (-1, [-2], Just [-3], Just (-4, ()), (1, 2, 3, 4, 5), [[], [[]] :: [[Int]]])
  , showsPrec 11 (N 1) (showsPrec 7 (-1) (showsPrec 6 (-1) "")) ]

-- out: (N 1 :+ N 2 :* N (-3)) :+ Unit
-- out: (N 1 :+ N 2) :* Unit `Or` (Unit `Or` Unit)
-- out: (Just ((-1) :% 2),[(:&) 1 (-2)],Just ((:&) 1 2))
-- out: (-1,[-2],Just [-3],Just (-4,()),(1,2,3,4,5),[[],[[]]])
-- out: (N 1)(-1)-1
