-- A producer, a consumer, two sleepers and a deadlock.
import Control.Concurrent
import Control.Exception
import Control.Monad

main :: IO ()
main = do
  samples <- newChan
  done <- newEmptyMVar
  _ <- forkIO (mapM_ (writeChan samples . Just) [3, 1, 4, 1, 5 :: Int] >> writeChan samples Nothing)
  let gather total =
        readChan samples >>= maybe (putMVar done total) (\n -> print n >> (gather $! total + n))
  _ <- forkIO (gather 0)
  takeMVar done >>= print
  forM_ [(60000, "slow"), (10000, "quick")] $ \(time, name) ->
    forkIO (threadDelay time >> putStrLn name >> putMVar done 0)
  replicateM_ 2 (takeMVar done)
  nobody <- newEmptyMVar
  takeMVar nobody `catch` \BlockedIndefinitelyOnMVar -> putStrLn "would wait for ever"

-- out: 3
-- out: 1
-- out: 4
-- out: 1
-- out: 5
-- out: 14
-- out: quick
-- out: slow
-- out: would wait for ever
