-- | The ways in which a program ends.
module Base.Ending (runMain, primError, exitWithCode) where

import Base.Handle (resetConsole)
import Base.Prim (IO (..), abort, complain, setExitCode)
import System.IO.Unsafe (unsafePerformIO)

runMain :: IO a -> Int
runMain program = unsafePerformIO (resetConsole >> program >> return 0)

-- | What 'error' stands for. The message is evaluated in full before any of it is written, since
-- it may hold a fault or output of its own.
primError :: String -> String -> a
primError place message = settle message `seq` unsafePerformIO (say place >> say message >> stop)
  where
    settle [] = ()
    settle (c : cs) = c `seq` settle cs
    say [] = return ()
    say (c : cs) = complain c >> say cs
{-# NOINLINE primError #-}

exitWithCode :: Int -> IO a
exitWithCode code = setExitCode code >> stop

stop :: IO a
stop = IO (\_ -> abort)
