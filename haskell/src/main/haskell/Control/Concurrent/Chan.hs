-- | Queues without a bound, from any tasks to any others.
module Control.Concurrent.Chan
  ( Chan, newChan, writeChan, readChan, dupChan, getChanContents, writeList2Chan
  ) where

import Control.Concurrent.MVar
import Data.Foldable (for_)
import Data.IORef
import System.IO.Unsafe (unsafeInterleaveIO)

-- | Is empty until its item is written, and then stays full for the sake of 'dupChan'.
type Link a = MVar (Item a)

data Item a = Item a !(Link a)

-- | The link to read next, for which readers queue, and the one to fill next. A writer never
-- waits, so no other task can come between its steps.
data Chan a = Chan !(MVar (Link a)) !(IORef (Link a))
  deriving (Eq)

newChan :: IO (Chan a)
newChan = newEmptyMVar >>= newIORef >>= readerOf

-- | Starts empty, and gets all that is written from now on.
dupChan :: Chan a -> IO (Chan a)
dupChan (Chan _ back) = readerOf back

readerOf :: IORef (Link a) -> IO (Chan a)
readerOf back = readIORef back >>= newMVar >>= \front -> return $! Chan front back

writeChan :: Chan a -> a -> IO ()
writeChan (Chan _ back) x = do
  link <- readIORef back
  next <- newEmptyMVar
  writeIORef back next
  putMVar link $! Item x next

readChan :: Chan a -> IO a
readChan (Chan front _) = modifyMVar front (fmap (\(Item x next) -> (next, x)) . readMVar)

getChanContents :: Chan a -> IO [a]
getChanContents chan = unsafeInterleaveIO ((:) <$> readChan chan <*> getChanContents chan)

writeList2Chan :: Chan a -> [a] -> IO ()
writeList2Chan chan xs = for_ xs (writeChan chan)
