newtype State s a = State (s -> (a, s))
newtype Table = Table [Int -> Int]
newtype Count = Count Int deriving Show

run :: State s a -> s -> (a, s)
run (State f) = f

bind :: State s a -> (a -> State s b) -> State s b
bind (State m) k = State (\s -> case m s of (a, t) -> run (k a) t)

ignore :: State s a -> Int
ignore (State _) = 7

State double = State (\s -> (s, 2 * s :: Int))

apply :: Table -> [Int]
apply (Table fs) = map ($ 1) fs

main = print (run (foldr1 (\a b -> a `bind` const b) (map State [double, double])) 5, ignore undefined, apply (Table [succ]), Count 3)

-- out: ((10,20),7,[2],Count 3)
