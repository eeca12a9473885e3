-- A median filter, which sampler.c calls once for each sample. It removes spikes and keeps edges.
module Filter where

import Data.IORef
import Data.Int
import Data.List (insert)
import Foreign.StablePtr

-- | The latest samples, the newest first.
type Window = IORef [Int16]

foreign export ccall "filter_new" new :: IO (StablePtr Window)
foreign export ccall "filter_step" step :: StablePtr Window -> Int16 -> IO Int16

new :: IO (StablePtr Window)
new = newIORef [] >>= newStablePtr

step :: StablePtr Window -> Int16 -> IO Int16
step handle sample = do
  window <- deRefStablePtr handle
  modifyIORef window (take 5 . (sample :))
  median <$> readIORef window

median :: [Int16] -> Int16
median samples = foldr insert [] samples !! (length samples `div` 2)
