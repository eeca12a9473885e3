-- Arguments, variables and exit codes.
import System.Environment
import System.Exit

main :: IO ()
main = do
  getArgs >>= print
  withArgs ["x"] (withProgName "some/name" ((,) <$> getProgName <*> getArgs)) >>= print
  getArgs >>= print . length
  executable <- getExecutablePath
  withProgName "other" getExecutablePath >>= \again -> print (null executable, again == executable)
  lookupEnv "FLITE_PROGRAM_NAME" >>= print
  setEnv "FLITE_TEST" "a=b"
  getEnv "FLITE_TEST" >>= putStrLn
  setEnv "FLITE_TEST" "c"
  getEnvironment >>= print . filter ((== "FLITE_TEST") . fst)
  unsetEnv "FLITE_TEST"
  lookupEnv "FLITE_TEST" >>= print
  print (ExitSuccess < ExitFailure 1, read "ExitFailure (-2)" :: ExitCode)
  interact (unlines . map reverse . takeWhile (/= "stop") . lines)
  _ <- exitWith (ExitFailure 42)
  sequence_ [exitSuccess, exitFailure, die "not reached"]

-- args: one '' 'two words'
-- input: abc
-- input: stop
-- input: unread
-- exit: 42
-- out: ["one","","two words"]
-- out: ("name",["x"])
-- out: 3
-- out: (False,True)
-- out: Nothing
-- out: a=b
-- out: [("FLITE_TEST","c")]
-- out: Nothing
-- out: (True,ExitFailure (-2))
-- out: cba
