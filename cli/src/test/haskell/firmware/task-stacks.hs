-- Tasks that wait with deep stacks, raw numbers in their frames, handlers, and shared thunks.
import Control.Concurrent
import Control.Exception
import Control.Monad
import System.IO.Unsafe

descend :: Int -> Double -> IO () -> IO (Int, Double)
descend 0 _ bottom = (0, 0) <$ bottom
descend n x bottom = do
  when (n `mod` 7 == 0) yield
  (total, size) <- descend (n - 1) (x + 0.5) bottom
  when (n `mod` 5 == 0) yield
  let !total' = total + n * 4 + 1
      !size' = size + x
  return (total', size')

inTasks :: [IO a] -> IO [a]
inTasks actions = do
  boxes <- forM actions $ \action -> do
    box <- newEmptyMVar
    box <$ forkIO (action >>= putMVar box)
  mapM takeMVar boxes

main :: IO ()
main = do
  inTasks [descend depth 1 yield | depth <- [300, 1, 150]] >>= print
  inTasks [try (descend 200 0 (yield >> throwIO e)) | e <- [Overflow, Denormal]]
    >>= print . (id :: [Either ArithException a] -> [Either ArithException a])

  gate <- newEmptyMVar
  let slow = unsafePerformIO (takeMVar gate) + 1 :: Int
      failing = unsafePerformIO (threadDelay 1000 >> throwIO Underflow) :: Int
  _ <- forkIO (threadDelay 2000 >> putMVar gate 41)
  inTasks [evaluate slow, evaluate (slow * 2), evaluate (id slow), return $! slow] >>= print
  inTasks (replicate 3 (try (evaluate failing)))
    >>= mapM_ (\r -> print (r :: Either ArithException Int))

  never <- newEmptyMVar
  let awaited = unsafePerformIO (takeMVar never) :: Int
  _ <- forkIO (void (evaluate awaited))
  second <- forkIO (print (awaited + 1) `catch` \e -> print (e :: AsyncException))
  threadDelay 5000 >> killThread second >> threadDelay 5000 >> putMVar never 5
  print awaited

  let knot = unsafePerformIO (yield >> evaluate knot) + 1 :: Int
  try (evaluate knot) >>= \r -> print (r :: Either NonTermination Int)

  numbers <- newEmptyMVar
  _ <- forkIO (mapM_ (putMVar numbers) [1 .. 400 :: Int])
  replicateM 400 (takeMVar numbers) >>= print . sum

-- out: [(180900,22725.0),(5,1.0),(45450,5737.5)]
-- out: [Left arithmetic overflow,Left denormal]
-- out: [42,84,42,42]
-- out: Left arithmetic underflow
-- out: Left arithmetic underflow
-- out: Left arithmetic underflow
-- out: thread killed
-- out: 5
-- out: Left <<loop>>
-- out: 80200
