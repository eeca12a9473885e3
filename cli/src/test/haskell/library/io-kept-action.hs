import Data.IORef
import System.IO.Unsafe

-- The reference is made once, however often the action runs.
{-# NOINLINE next #-}
next :: IO Int
next = unsafePerformIO $ do
  counter <- newIORef 0
  return (modifyIORef counter (+ 1) >> readIORef counter)

main :: IO ()
main = do
  numbers <- sequence [next, next]
  third <- next
  print (numbers, third)

-- out: ([1,2],3)
