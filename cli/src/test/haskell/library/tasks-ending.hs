-- The ways in which a task ends: by a result, an exception, another task, or waiting for ever.
import Control.Concurrent
import Control.Exception
import Control.Monad

-- | Starts a task, does something to it, and prints how it ended.
watching :: Show a => IO a -> (ThreadId -> IO ()) -> IO ()
watching action meddle = do
  ended <- newEmptyMVar
  task <- forkFinally action (putMVar ended)
  replicateM_ 10 yield >> meddle task >> takeMVar ended >>= print

main :: IO ()
main = do
  let alone _ = return ()
  watching (sum <$> mapM (\n -> n <$ yield) [1 .. 100 :: Int]) alone
  watching (evaluate (1 `div` (0 :: Int))) alone
  watching (yield >> ioError (userError "no") :: IO ()) killLate
  watching (threadDelay 100000000 `finally` putStrLn "cleans up") killThread
  watching (forever yield :: IO ()) (`throwTo` Underflow)
  watching (myThreadId >>= killThread >> putStrLn "not reached") alone
  watching (try @AsyncException (threadDelay 100000000) <* yield) killThread

  -- A task can be killed though another wakes it in every round.
  fed <- newEmptyMVar
  eater <- forkIO (forever (takeMVar fed))
  watching (forever (tryPutMVar fed () >> yield) :: IO ()) (\it -> mapM_ killThread [eater, it])

  -- A variable gets its value back when the task that holds it is killed.
  shared <- newMVar "old"
  watching (modifyMVar_ shared (\_ -> "new" <$ threadDelay 100000000)) killThread
  readMVar shared >>= putStrLn

  -- Each task has its own handlers.
  gate <- newEmptyMVar
  watching (try @ArithException @() (takeMVar gate >>= throwIO)) $ \_ ->
    try @ArithException @() (putMVar gate Denormal >> yield >> throwIO Overflow) >>= print

  -- A task that is killed says nothing. When all wait for ever, main is told.
  _ <- forkIO (throwIO ThreadKilled)
  nobody <- newChan
  try @BlockedIndefinitelyOnMVar (readChan nobody) >>= print
  writeChan nobody 'c' >> readChan nobody >>= print
  _ <- forkIO (void (readChan nobody))
  newEmptyMVar >>= takeMVar
  where
    killLate task = replicateM_ 10 yield >> killThread task

-- exit: 3
-- err: thread blocked indefinitely in an MVar operation
-- out: Right 5050
-- out: Left divide by zero
-- out: Left user error (no)
-- out: cleans up
-- out: Left thread killed
-- out: Left arithmetic underflow
-- out: Left thread killed
-- out: Right (Left thread killed)
-- out: Left thread killed
-- out: Left thread killed
-- out: old
-- out: Left arithmetic overflow
-- out: Right (Left denormal)
-- out: Left thread blocked indefinitely in an MVar operation
-- out: 'c'
