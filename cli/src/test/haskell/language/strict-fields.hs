{-# LANGUAGE StrictData #-}
-- Strict fields are forced when the constructor is, however it is applied.
import System.IO.Unsafe (unsafePerformIO)

data Point a = Point {x :: a, y :: ~a, z :: {-# UNPACK #-} !Int} deriving Functor

noisy :: String -> a -> a
noisy name v = unsafePerformIO (putStr (name ++ " ") >> return v)
{-# NOINLINE noisy #-}

force :: a -> IO ()
force v = v `seq` putStrLn "done"

main :: IO ()
main = do
  force (Point (noisy "x" 1) (noisy "y" 2) 3)
  force (Point (noisy "partial" 1) 2)
  force (head (zipWith3 Point "a" "b" [noisy "z" 1]))
  force (Point 1 2 3) {x = noisy "update" 1, y = noisy "lazy update" 2}
  force (fmap (noisy "mapped") (Point 1 2 3))
  force [Point (noisy "unneeded" 1) 2 3]

-- out: x done
-- out: done
-- out: z done
-- out: update done
-- out: mapped done
-- out: done
