-- | The program's arguments and variables. Changes are kept here, and do not reach the system.
module System.Environment
  ( getArgs, getProgName, getExecutablePath, withArgs, withProgName
  , getEnv, lookupEnv, getEnvironment, setEnv, unsetEnv
  ) where

import Base.Exception (releasing)
import Base.IOError
import Base.Prim (findArgument, findExecutable, findVariable)
import Base.System (foundTexts, takeText)
import Control.Monad (when)
import Data.IORef
import System.IO.Unsafe (unsafePerformIO)

-- | The program's name, and its arguments. A board has neither.
commandLine :: IORef (String, [String])
commandLine = unsafePerformIO $ do
  texts <- foundTexts findArgument
  newIORef (concat (take 1 texts), drop 1 texts)
{-# NOINLINE commandLine #-}

getArgs :: IO [String]
getArgs = snd <$> readIORef commandLine

getProgName :: IO String
getProgName = fst <$> readIORef commandLine

getExecutablePath :: IO FilePath
getExecutablePath = findExecutable >> takeText

withArgs :: [String] -> IO a -> IO a
withArgs arguments = withCommandLine (\(name, _) -> (name, arguments))

withProgName :: String -> IO a -> IO a
withProgName path = withCommandLine (\(_, arguments) -> (name, arguments))
  where
    name = reverse (takeWhile (/= '/') (reverse path))

withCommandLine :: ((String, [String]) -> (String, [String])) -> IO a -> IO a
withCommandLine alter action = do
  old <- readIORef commandLine
  writeIORef commandLine (alter old)
  action `releasing` writeIORef commandLine old

variables :: IORef [(String, String)]
variables = unsafePerformIO (foundTexts findVariable >>= newIORef . map split)
  where
    split text = drop 1 <$> break (== '=') text
{-# NOINLINE variables #-}

getEnvironment :: IO [(String, String)]
getEnvironment = readIORef variables

lookupEnv :: String -> IO (Maybe String)
lookupEnv name = lookup name <$> getEnvironment

getEnv :: String -> IO String
getEnv name = lookupEnv name >>= maybe (ioError missing) return
  where
    missing = IOError NoSuchThing "getEnv" "no environment variable" Nothing (Just name)

-- | An empty value removes the variable.
setEnv :: String -> String -> IO ()
setEnv name value = do
  checkName "setEnv" name
  replace name [(name, value) | not (null value)]

unsetEnv :: String -> IO ()
unsetEnv name = checkName "unsetEnv" name >> replace name []

checkName :: String -> String -> IO ()
checkName location name =
  when (null name || '=' `elem` name) (ioError (plainError InvalidArgument location ""))

replace :: String -> [(String, String)] -> IO ()
replace name new = do
  (before, rest) <- break ((== name) . fst) <$> getEnvironment
  let changed = before ++ new ++ drop 1 rest
  length changed `seq` writeIORef variables changed
