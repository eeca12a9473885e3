-- Tasks share variables, channels and semaphores, and are served in the order of their coming.
import Control.Concurrent
import Control.Exception
import Control.Monad

-- | Lets the other tasks run until they wait. In GHC one turn may not be enough.
settle :: IO ()
settle = replicateM_ 10 yield

start :: IO () -> IO ThreadId
start action = forkIO action <* settle

main :: IO ()
main = do
  box <- newEmptyMVar
  forM_ "abc" $ \name -> start (takeMVar box >>= \n -> print (name, n :: Int))
  _ <- start (readMVar box >>= \n -> print ("a reader is first", n))
  forM_ [1 .. 3] $ \n -> putMVar box n >> settle
  forM_ [4 .. 7] (start . putMVar box)
  tryPutMVar box 0 >>= print
  replicateM 4 (takeMVar box) >>= print
  tryTakeMVar box >>= print

  chan <- newChan
  writeChan chan 'x'
  copy <- dupChan chan
  writeList2Chan chan "yz" >> writeChan copy '!'
  (,) <$> replicateM 4 (readChan chan) <*> replicateM 3 (readChan copy) >>= print
  print (chan == chan, chan == copy)

  -- A reader that is killed takes nothing with it, whether it is first in the queue or not.
  readers <- forM [1 .. 4 :: Int] $ \n -> start (readChan chan >>= print . (,) n)
  killThread (readers !! 2) >> killThread (head readers)
  forM_ "pq" (\c -> writeChan chan c >> settle)
  _ <- forkIO (forM_ "rst" (\c -> yield >> writeChan copy c))
  getChanContents copy >>= putStrLn . take 5

  turn <- newQSem 1
  waiters <- forM [1 .. 4 :: Int] $ \n -> start (waitQSem turn >> putStrLn ("turn " ++ show n))
  killThread (waiters !! 1)
  replicateM_ 3 (signalQSem turn >> settle)
  waitQSem turn >> putStrLn "one was left"

  units <- newQSemN 2
  let want n = start (waitQSemN units n >> putStrLn ("got " ++ show n))
  _ <- want 5 >> want 3
  greedy <- want 100
  _ <- want 4 >> want 1
  forM_ [3, 1, 7] $ \n -> print n >> signalQSemN units n >> settle
  killThread greedy >> settle >> signalQSemN units 0 >> settle
  try (newQSem (-1)) >>= either (print @IOException) (const (return ()))

-- out: ("a reader is first",1)
-- out: ('a',1)
-- out: ('b',2)
-- out: ('c',3)
-- out: False
-- out: [4,5,6,7]
-- out: Nothing
-- out: ("xyz!","yz!")
-- out: (True,False)
-- out: (2,'p')
-- out: (4,'q')
-- out: pqrst
-- out: turn 1
-- out: turn 3
-- out: turn 4
-- out: one was left
-- out: got 1
-- out: 3
-- out: 1
-- out: got 5
-- out: 7
-- out: got 3
-- out: got 4
-- out: user error (newQSem: Initial quantity must be non-negative)
