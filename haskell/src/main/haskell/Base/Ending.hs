-- | The ways in which a program ends.
module Base.Ending (runMain, primError, reportError, settle, say, stop) where

import Base.Exception (Exception (report), SomeException, recover)
import Base.Prim (IO (..), abort, complain, ifCatching)
import System.IO.Unsafe (unsafePerformIO)

runMain :: IO a -> Int
runMain program = unsafePerformIO (ifCatching (guarded program) program >> return 0)

-- | To report an exception may raise another.
guarded :: IO a -> IO a
guarded action = recover action (\e -> lastResort e >> stop)
  where
    lastResort :: SomeException -> IO ()
    lastResort e = recover (report e) lastResort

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
