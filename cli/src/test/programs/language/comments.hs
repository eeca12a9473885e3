{- A comment {- within a comment -} and -- a line comment's mark -}
(-->) :: Int -> Int -> Int
a --> b = a + b -- an operator can start with two dashes

(|--) :: Int -> Int -> Int
a |-- b = a - b

--- Three dashes are a comment.
main = putStrLn ("-- {- not a comment " ++ show (1 {- here -} --> 2 |-- 4))

-- out: -- {- not a comment -1
