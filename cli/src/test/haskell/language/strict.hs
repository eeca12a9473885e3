{-# LANGUAGE Strict #-}
-- What Strict forces, and what it leaves.
import System.IO.Unsafe (unsafePerformIO)

data Pair = Pair Int ~Int
newtype Wrapped = Wrapped Int

noisy :: String -> a -> a
noisy name ~x = unsafePerformIO (putStr (name ++ " ") >> return x)
{-# NOINLINE noisy #-}

top :: Int
top = undefined

ignore, spare :: Int -> Int
ignore _ = 0
spare ~_ = 0

main :: IO ()
main = do
  print $! ignore (noisy "argument" 1)
  print $! spare (noisy "spared" 1)
  print $! let _x = noisy "let" (); ~_y = noisy "lazy let" () in 1
  print $! let (_a, _b) = noisy "pair" (noisy "part" (), ()) in 2
  print $! case noisy "case" () of _ -> 3
  print $! case Pair (noisy "field" 1) (noisy "lazy field" 2) of Pair _ _ -> 4
  print $! (\_ -> 5) (noisy "lambda" ())
  print $! case Just (noisy "nested" ()) of Just _x -> 6
  print $! case Wrapped (noisy "newtype" 1) of Wrapped _ -> 7
  print $! (\ ~(~(_, _)) -> 8) (noisy "irrefutable" ((), ()))
  print $! length [() | _ <- [noisy "generator" ()]]
  _ <- return (noisy "bind" ())
  print (fst (9, top))

-- out: argument 0
-- out: 0
-- out: let 1
-- out: pair 2
-- out: case 3
-- out: field 4
-- out: lambda 5
-- out: 6
-- out: newtype 7
-- out: 8
-- out: generator 1
-- out: bind 9
