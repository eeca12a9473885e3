-- With no handler anywhere, a task that fails is reported and gives back its lock. The rest go on.
import Control.Concurrent
import System.Exit

main :: IO ()
main = do
  lock <- newMVar (1 :: Int)
  let broken = head ([] :: [Int])
  _ <- forkIO (modifyMVar_ lock (\n -> yield >> error ("lost " ++ show n)))
  _ <- forkIO (withMVar lock (\n -> print (n `div` (n - 1))))
  _ <- forkIO (exitWith (ExitFailure 7))
  _ <- forkIO (print broken)
  sleeper <- forkIO (withMVar lock (\_ -> threadDelay maxBound))
  threadDelay 20000
  killThread sleeper
  takeMVar lock >>= print
  print (broken + 1)

-- out: 1
-- err: lost 1
-- err: division by zero
-- err: no match in 'head'
-- exit: 3
