-- Names and strings reach the C file, in code and in comments.
(*/) :: Int -> Int -> Int
a */ b = a * b
a /* b = a - b
a ??/ b = a + b
a \\ b = a + 2 * b

data Größe = Maß Int | Int :*/ Int | EOF' deriving Show

main = putStrLn ("%s%n ??= /* \\" ++ show (1 */ 2 /* 3 ??/ 4 \\ 5, Maß 1, 1 :*/ 2, EOF'))

-- out: %s%n ??= /* \(13,Maß 1,1 :*/ 2,EOF')
