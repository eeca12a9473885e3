-- Two LEDs blink at different rates, while a shell on the console takes commands.
import Control.Concurrent
import Control.Monad
import Data.Bits
import Data.Char
import Data.IORef
import Data.Word
import Flite.Board
import System.IO

main :: IO ()
main = do
  hSetBinaryMode stdin True -- Noise on the line is then no fault.
  levels <- newIORef 0 -- Not every port can be read back.
  periods <- mapM newIORef [500, 200]
  zipWithM_ (\led period -> forkIO (blink levels led period)) [0 ..] periods
  getContents >>= shell periods

-- | The tasks share the levels without a lock, since each runs until it waits.
blink :: IORef Word32 -> Int -> IORef Int -> IO ()
blink levels led period = forever $ do
  modifyIORef' levels (`complementBit` led)
  readIORef levels >>= writePort (port "leds")
  milliseconds <- readIORef period
  threadDelay (1000 * milliseconds)

-- | Keeps only the start of a line, so that no input can fill the heap.
shell :: [IORef Int] -> String -> IO ()
shell periods = go 0 []
  where
    go :: Int -> String -> String -> IO ()
    go _ _ [] = return ()
    go count line (c : rest)
      | c /= '\n' = if count < 80 then go (count + 1) (c : line) rest else go count line rest
      | line == reverse "quit" = return ()
      | otherwise = do
          obey periods (fields (reverse line))
          yield -- The LEDs get their turn, however fast lines come.
          go 0 [] rest

obey :: [IORef Int] -> [String] -> IO ()
obey _ [] = return ()
obey _ ("echo" : texts) = putStrLn (unwords texts)
obey _ ["sleep", time] | Just n <- number time = threadDelay (1000 * n)
obey periods ["rates"] = mapM_ (readIORef >=> print) periods
obey periods ["rate", led, time]
  | Just which <- number led, period : _ <- drop which periods, Just n <- number time =
      writeIORef period $! max 1 n
obey _ _ = putStrLn "commands: echo TEXT, rate LED MS, rates, sleep MS, quit"

-- | 'words' and 'read' know Unicode and Haskell's syntax, which would cost a small board too much.
fields :: String -> [String]
fields text = case span (> ' ') (dropWhile (<= ' ') text) of
  ("", _) -> []
  (field, rest) -> field : fields rest

number :: String -> Maybe Int
number text
  | all isDigit text && length text <= 6 = Just (foldl (\n c -> 10 * n + ord c - ord '0') 0 text)
  | otherwise = Nothing
