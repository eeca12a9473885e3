data Total = Total !Int Int
newtype Wrapped = Wrapped Int deriving Show

first (Total a _) = a

-- Matching a newtype evaluates nothing.
ignore (Wrapped _) = 7

main = print (first (Total 1 undefined), map first (zipWith Total [2, 3] [undefined, undefined]), ignore undefined, Wrapped (-3))

-- out: (1,[2,3],7,Wrapped (-3))
