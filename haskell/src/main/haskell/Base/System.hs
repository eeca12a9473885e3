-- | What the numbers of the operating system's primitives mean.
--
-- The runtime's @files.c@ and @nofiles.c@ and the interpreter's @OperatingSystem@ agree with this
-- module. They rely on the library never to use a file that it has closed, or in a direction for
-- which it was not opened.
module Base.System
  ( stepBack, openPath, newPrivateFile, newFile, foundTexts, takeText
  , isFailure, alreadyExists, systemError
  ) where

import Base.IOError
import Base.Prim
import Base.Utf8 (decodeName, encodeName)
import Control.Monad (void)

-- | Has a file give again up to four bytes that were just read. That works for a pipe, too.
stepBack :: Int -> Int -> IO ()
stepBack file count = void (seekFile file count 3)

-- | Takes the number of an @IOMode@, or one of the two below.
openPath :: FilePath -> Int -> IO Int
openPath path mode = mapM_ giveByte (encodeName path) >> openNamed mode

-- | Modes that read and write a file which must not exist yet. Only its owner may use the first.
newPrivateFile, newFile :: Int
newPrivateFile = 4
newFile = 5

-- | Given 'findArgument' or 'findVariable', all the texts.
foundTexts :: (Int -> IO Int) -> IO [String]
foundTexts find = texts [] 0
  where
    texts done number = do
      found <- find number
      if found < 0
        then return (reverse done)
        else takeText >>= \text -> texts (text : done) (number + 1)

-- | The text that was last found.
takeText :: IO String
takeText = bytes []
  where
    bytes done = do
      byte <- takeByte
      if byte < 0 then return (decodeName (reverse done)) else bytes (byte : done)

isFailure :: Int -> Bool
isFailure result = result < -1

alreadyExists :: Int
alreadyExists = -7

-- | Takes the operation's name, and a primitive's result.
systemError :: String -> Int -> IOError
systemError location result = case result of
  -2 -> because NoSuchThing "No such file or directory"
  -3 -> because PermissionDenied "Permission denied"
  -4 -> because ResourceBusy "file is locked"
  -5 -> because InappropriateType "is a directory"
  -6 -> because InappropriateType "Not a directory"
  -7 -> because AlreadyExists "File exists"
  -8 -> because ResourceExhausted "No space left on device"
  -9 -> because ResourceExhausted "Too many open files"
  -10 -> because InvalidArgument "Invalid argument"
  -11 -> because IllegalOperation "handle is not seekable"
  _ -> because OtherError ""
  where
    because kind = plainError kind location
{-# NOINLINE systemError #-}
