-- | The ways in which a program, or a task, ends.
module Base.Ending (runMain, reporting, apart, primError, reportError, settle, say, stop) where

import Base.Exception (Exception (report), SomeException, ensuring, inspect, recover)
import Base.Finalisers (finaliseAll)
import Base.Prim
import Base.Task (runTasks)
import Control.Monad (void)
import System.IO.Unsafe (unsafePerformIO)

runMain :: IO a -> Int
runMain program = unsafePerformIO (scheduled (guarded (finalised program)) >> return 0)
  where
    scheduled action = ifForking (runTasks (void action)) (void action)
    finalised action = ifFinalising (action `ensuring` finaliseAll) action

guarded :: IO a -> IO a
guarded action = ifCatching (recover action (\e -> lastResort e >> stop)) action

-- | To report an exception may raise another.
lastResort :: SomeException -> IO ()
lastResort e = recover (report e) lastResort

-- | Runs an action. If that fails, it writes why, as at the end of a program, and runs the other.
reporting :: IO () -> IO () -> IO ()
reporting action afterwards = ifCatching
  (recover action (\e -> lastResort e >> reportFault 0 >> afterwards))
  (inspect action (\position _ -> reportFault position >> afterwards) (\_ again -> again))

-- | If the action fails, that is reported, and the program goes on. Not even its exit code counts.
apart :: IO () -> IO ()
apart action = action `reporting` setExitCode (-1)

-- | What 'error' stands for where nothing could catch it.
primError :: String -> String -> a
primError place message = unsafePerformIO (reportError place message >> stop)
{-# NOINLINE primError #-}

reportError :: String -> String -> IO ()
reportError place message = settle message >> say place >> say message

-- | Evaluates a message in full. That comes before any of it is written, since it may hold a fault
-- or output of its own.
settle :: String -> IO ()
settle [] = return ()
settle (c : cs) = c `seq` settle cs

-- | Adds to the message of the fault that 'stop' must then raise.
say :: String -> IO ()
say [] = return ()
say (c : cs) = complain c >> say cs

stop :: IO a
stop = IO (\_ -> abort)
