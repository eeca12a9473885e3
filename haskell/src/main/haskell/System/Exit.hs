-- | Ending the program with an exit code.
module System.Exit (ExitCode (..), exitWith, exitFailure, exitSuccess, die) where

import Base.Ending (exitWithCode)
import Base.IOError
import System.IO (hPutStrLn, stderr)

data ExitCode = ExitSuccess | ExitFailure Int
  deriving (Eq, Ord, Read, Show)

-- | A code that the system cannot pass on becomes 255.
exitWith :: ExitCode -> IO a
exitWith ExitSuccess = exitWithCode 0
exitWith (ExitFailure 0) = ioError (plainError InvalidArgument "exitWith" "ExitFailure 0")
exitWith (ExitFailure code) = exitWithCode (if code < 0 || code > 255 then 255 else code)

exitFailure, exitSuccess :: IO a
exitFailure = exitWithCode 1
exitSuccess = exitWithCode 0

die :: String -> IO a
die message = hPutStrLn stderr message >> exitFailure
