-- | C's @errno@, and turning it into an 'IOError'.
module Foreign.C.Error
  ( module Base.Errno, getErrno, resetErrno, errnoToIOError
  , throwErrno, throwErrnoIf, throwErrnoIf_
  , throwErrnoIfMinus1, throwErrnoIfMinus1_, throwErrnoIfNull
    -- * Trying again after a signal
  , throwErrnoIfRetry, throwErrnoIfRetry_
  , throwErrnoIfMinus1Retry, throwErrnoIfMinus1Retry_, throwErrnoIfNullRetry
    -- * Trying again after waiting, too
  , throwErrnoIfRetryMayBlock, throwErrnoIfRetryMayBlock_
  , throwErrnoIfMinus1RetryMayBlock, throwErrnoIfMinus1RetryMayBlock_
  , throwErrnoIfNullRetryMayBlock
    -- * Naming a file
  , throwErrnoPath, throwErrnoPathIf, throwErrnoPathIf_
  , throwErrnoPathIfMinus1, throwErrnoPathIfMinus1_, throwErrnoPathIfNull
  ) where

import Base.Errno
import Base.Errno.Meanings (kindOf, textOf)
import Base.Handle (Handle)
import Base.IOError (IOException (..))
import Base.Pointer (readErrno, writeErrno)
import Control.Monad (void)
import Foreign.Ptr (Ptr, nullPtr)

getErrno :: IO Errno
getErrno = readErrno >>= \number -> return $! Errno (fromIntegral number)

resetErrno :: IO ()
resetErrno = writeErrno 0

errnoToIOError :: String -> Errno -> Maybe Handle -> Maybe String -> IOError
errnoToIOError location (Errno code) handle path =
  IOError (kindOf number) location (textOf number) handle path
  where number = fromIntegral code

raise :: String -> Maybe FilePath -> IO a
raise location path = getErrno >>= \errno -> ioError (errnoToIOError location errno Nothing path)

-- | Takes which results are failures, and what to do after one.
unlessBad :: (a -> Bool) -> IO a -> IO a -> IO a
unlessBad isBad onFailure action = action >>= \x -> if isBad x then onFailure else return x

throwErrno :: String -> IO a
throwErrno location = raise location Nothing

throwErrnoIf, throwErrnoIfRetry :: (a -> Bool) -> String -> IO a -> IO a
throwErrnoIf isBad location action = unlessBad isBad (throwErrno location) action
throwErrnoIfRetry isBad location action = retrying isBad location action Nothing

throwErrnoIfRetryMayBlock :: (a -> Bool) -> String -> IO a -> IO b -> IO a
throwErrnoIfRetryMayBlock isBad location action wait =
  retrying isBad location action (Just (void wait))

-- | Lastly takes the way to wait until the action would not block, if there is one.
retrying :: (a -> Bool) -> String -> IO a -> Maybe (IO ()) -> IO a
retrying isBad location action waiting = unlessBad isBad (getErrno >>= recover) action
  where
    again = retrying isBad location action waiting
    recover errno
      | errno == eINTR = again
      | errno == eAGAIN, Just wait <- waiting = wait >> again
      | otherwise = throwErrno location

throwErrnoPath :: String -> FilePath -> IO a
throwErrnoPath location path = raise location (Just path)

throwErrnoPathIf :: (a -> Bool) -> String -> FilePath -> IO a -> IO a
throwErrnoPathIf isBad location path action = unlessBad isBad (throwErrnoPath location path) action

-- The usual results of failure

throwErrnoIfMinus1, throwErrnoIfMinus1Retry :: (Eq a, Num a) => String -> IO a -> IO a
throwErrnoIfMinus1 = throwErrnoIf (== -1)
throwErrnoIfMinus1Retry = throwErrnoIfRetry (== -1)

throwErrnoIfMinus1RetryMayBlock :: (Eq a, Num a) => String -> IO a -> IO b -> IO a
throwErrnoIfMinus1RetryMayBlock = throwErrnoIfRetryMayBlock (== -1)

throwErrnoPathIfMinus1 :: (Eq a, Num a) => String -> FilePath -> IO a -> IO a
throwErrnoPathIfMinus1 = throwErrnoPathIf (== -1)

throwErrnoIfNull, throwErrnoIfNullRetry :: String -> IO (Ptr a) -> IO (Ptr a)
throwErrnoIfNull = throwErrnoIf (== nullPtr)
throwErrnoIfNullRetry = throwErrnoIfRetry (== nullPtr)

throwErrnoIfNullRetryMayBlock :: String -> IO (Ptr a) -> IO b -> IO (Ptr a)
throwErrnoIfNullRetryMayBlock = throwErrnoIfRetryMayBlock (== nullPtr)

throwErrnoPathIfNull :: String -> FilePath -> IO (Ptr a) -> IO (Ptr a)
throwErrnoPathIfNull = throwErrnoPathIf (== nullPtr)

-- Without the result

throwErrnoIf_, throwErrnoIfRetry_ :: (a -> Bool) -> String -> IO a -> IO ()
throwErrnoIf_ isBad location action = void (throwErrnoIf isBad location action)
throwErrnoIfRetry_ isBad location action = void (throwErrnoIfRetry isBad location action)

throwErrnoIfRetryMayBlock_ :: (a -> Bool) -> String -> IO a -> IO b -> IO ()
throwErrnoIfRetryMayBlock_ isBad location action wait =
  void (throwErrnoIfRetryMayBlock isBad location action wait)

throwErrnoPathIf_ :: (a -> Bool) -> String -> FilePath -> IO a -> IO ()
throwErrnoPathIf_ isBad location path action = void (throwErrnoPathIf isBad location path action)

throwErrnoIfMinus1_, throwErrnoIfMinus1Retry_ :: (Eq a, Num a) => String -> IO a -> IO ()
throwErrnoIfMinus1_ = throwErrnoIf_ (== -1)
throwErrnoIfMinus1Retry_ = throwErrnoIfRetry_ (== -1)

throwErrnoIfMinus1RetryMayBlock_ :: (Eq a, Num a) => String -> IO a -> IO b -> IO ()
throwErrnoIfMinus1RetryMayBlock_ = throwErrnoIfRetryMayBlock_ (== -1)

throwErrnoPathIfMinus1_ :: (Eq a, Num a) => String -> FilePath -> IO a -> IO ()
throwErrnoPathIfMinus1_ = throwErrnoPathIf_ (== -1)
