-- | The ways in which a program ends.
module Base.Ending (runMain, primError, exitWithCode, settle, say, stop) where

import Base.Prim (IO (..), abort, complain, setExitCode)
import System.IO.Unsafe (unsafePerformIO)

runMain :: IO a -> Int
runMain program = unsafePerformIO (program >> return 0)

-- | What 'error' stands for.
primError :: String -> String -> a
primError place message = unsafePerformIO (settle message >> say place >> say message >> stop)
{-# NOINLINE primError #-}

-- | Evaluates a message in full. That comes before any of it is written, since it may hold a fault
-- or output of its own.
settle :: String -> IO ()
settle [] = return ()
settle (c : cs) = c `seq` settle cs

-- | Adds to the message of the fault that 'stop' must then raise.
say :: String -> IO ()
say [] = return ()
say (c : cs) = complain c >> say cs

exitWithCode :: Int -> IO a
exitWithCode code = setExitCode code >> stop

stop :: IO a
stop = IO (\_ -> abort)
