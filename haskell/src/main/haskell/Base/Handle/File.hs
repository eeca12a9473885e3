-- | Opening and closing files.
module Base.Handle.File
  ( openFile, openBinaryFile, withFile, withBinaryFile, hClose
  , openTempFile, openBinaryTempFile
  , openTempFileWithDefaultPermissions, openBinaryTempFileWithDefaultPermissions
  ) where

import Base.Exception (releasing)
import Base.Handle
import Base.IOError
import Base.Prim (closeFile)
import Base.System
import Control.Monad (unless, when)
import Data.IORef (newIORef)

openFile, openBinaryFile :: FilePath -> IOMode -> IO Handle
openFile = open "openFile" 0
openBinaryFile = open "openBinaryFile" (binary + bytewise)

open :: String -> Settings -> FilePath -> IOMode -> IO Handle
open location settings path mode = do
  file <- openPath path (fromEnum mode)
  when (isFailure file) (failToOpen location path file)
  newHandle file mode settings path

newHandle :: Int -> IOMode -> Settings -> FilePath -> IO Handle
newHandle file mode settings path = do
  cell <- newIORef $! settings
  codec <- newIORef Nothing
  return $! File file mode cell codec path

failToOpen :: String -> FilePath -> Int -> IO a
failToOpen location path result = ioError (systemError location result) {errorPath = Just path}

withFile, withBinaryFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r
withFile path mode use = openFile path mode >>= \h -> use h `releasing` hClose h
withBinaryFile path mode use = openBinaryFile path mode >>= \h -> use h `releasing` hClose h

hClose :: Handle -> IO ()
hClose h = do
  settings <- settingsOf h
  unless (settings `has` closed) $ do
    change h semiClosed closed
    closeFile (fileOf h) >>= checked "hClose" h

-- Temporary files

openTempFile, openBinaryTempFile :: FilePath -> String -> IO (FilePath, Handle)
openTempFile = openNew "openTempFile" newPrivateFile 0
openBinaryTempFile = openNew "openBinaryTempFile" newPrivateFile (binary + bytewise)

openTempFileWithDefaultPermissions :: FilePath -> String -> IO (FilePath, Handle)
openTempFileWithDefaultPermissions = openNew "openTempFileWithDefaultPermissions" newFile 0

openBinaryTempFileWithDefaultPermissions :: FilePath -> String -> IO (FilePath, Handle)
openBinaryTempFileWithDefaultPermissions =
  openNew "openBinaryTempFileWithDefaultPermissions" newFile (binary + bytewise)

-- | Puts the first number that gives a new file before the template's extension.
openNew :: String -> Int -> Settings -> FilePath -> String -> IO (FilePath, Handle)
openNew location mode settings folder template
  | '/' `elem` template = fail (refusal ++ template)
  | otherwise = attempt 0
  where
    refusal = "openTempFile': Template string must not contain path separator characters: "
    prefix = if null folder || last folder == '/' then folder else folder ++ "/"
    (stem, extension) = case break (== '.') (reverse template) of
      (after, '.' : before) -> (reverse before, '.' : reverse after)
      _ -> (template, "")
    attempt :: Int -> IO (FilePath, Handle)
    attempt number = openPath path mode >>= finish
      where
        path = prefix ++ stem ++ show number ++ extension
        finish file
          | file == alreadyExists = attempt (number + 1)
          | isFailure file = failToOpen location folder file
          | otherwise = (path,) <$> newHandle file ReadWriteMode settings path
