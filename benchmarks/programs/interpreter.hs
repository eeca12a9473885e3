-- An interpreter: runs a small functional language with closures, passing errors along in Either.

size :: Int
size = 31 -- board: 18

type Name = Char

data Op = Plus | Minus | Less

data Expr
  = Number Int
  | Variable Name
  | Binary Op Expr Expr
  | If Expr Expr Expr
  | Function Name Expr
  | Call Expr Expr
  | Recursive Name Name Expr Expr

data Value = IntValue !Int | BoolValue !Bool | Closure Env Name Expr

type Env = [(Name, Value)]

andThen :: Either String a -> (a -> Either String b) -> Either String b
andThen (Left problem) _ = Left problem
andThen (Right x) next = next x

eval :: Env -> Expr -> Either String Value
eval _ (Number n) = Right (IntValue n)
eval env (Variable name) = maybe (Left ("unbound: " ++ [name])) Right (lookup name env)
eval env (Binary op a b) =
  eval env a `andThen` \x ->
  eval env b `andThen` \y ->
  binary op x y
eval env (If test yes no) =
  eval env test `andThen` \value -> case value of
    BoolValue b -> eval env (if b then yes else no)
    _ -> Left "not a truth value"
eval env (Function name body) = Right (Closure env name body)
eval env (Call f x) =
  eval env f `andThen` \function ->
  eval env x `andThen` \argument -> case function of
    Closure captured name body -> eval ((name, argument) : captured) body
    _ -> Left "not a function"
eval env (Recursive f name body rest) = eval env' rest
  where env' = (f, Closure env' name body) : env

binary :: Op -> Value -> Value -> Either String Value
binary Plus (IntValue a) (IntValue b) = Right (IntValue (a + b))
binary Minus (IntValue a) (IntValue b) = Right (IntValue (a - b))
binary Less (IntValue a) (IntValue b) = Right (BoolValue (a < b))
binary _ _ _ = Left "not a number"

-- The nth Fibonacci number, with a curried function for the additions.
program :: Int -> Expr
program n = Call (Function 'a' (Recursive 'f' 'n' fib (Call (Variable 'f') (Number n)))) add
  where
    add = Function 'x' (Function 'y' (Binary Plus (Variable 'x') (Variable 'y')))
    fib = If (Binary Less (Variable 'n') (Number 2)) (Variable 'n') both
    both = Call (Call (Variable 'a') (earlier 1)) (earlier 2)
    earlier k = Call (Variable 'f') (Binary Minus (Variable 'n') (Number k))

main :: IO ()
main = putStrLn $ case eval [] (program size) of
  Right (IntValue n) -> show n
  Right _ -> "not a number"
  Left problem -> problem
