-- | Ending the program with an exit code.
module System.Exit (ExitCode (..), exitWith, exitFailure, exitSuccess, die) where

import Base.Exception (Exception (report), throwIO)
import Base.IOError
import Base.Prim (setExitCode)
import System.IO (hPutStrLn, stderr)

data ExitCode = ExitSuccess | ExitFailure Int
  deriving (Eq, Ord, Read, Show)

-- | A code that the system cannot pass on becomes 255.
instance Exception ExitCode where
  report ExitSuccess = setExitCode 0
  report (ExitFailure code) = setExitCode (if code < 0 || code > 255 then 255 else code)

exitWith :: ExitCode -> IO a
exitWith (ExitFailure 0) = ioError (plainError InvalidArgument "exitWith" "ExitFailure 0")
exitWith code = throwIO code

exitFailure, exitSuccess :: IO a
exitFailure = throwIO (ExitFailure 1)
exitSuccess = throwIO ExitSuccess

die :: String -> IO a
die message = hPutStrLn stderr message >> exitFailure
