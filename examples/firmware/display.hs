-- Shows the first few Fibonacci numbers, through the driver in display.c.
import Control.Monad
import Flite.Board
import Foreign
import Foreign.C.Types

foreign import ccall unsafe "display_open" open :: Ptr Word8 -> CInt -> IO ()
foreign import ccall unsafe "&display_refreshes" refreshes :: Ptr Word32

-- This one calls back, so it must not be unsafe.
foreign import ccall "display_refresh" refresh :: IO CInt

foreign export ccall "display_set_pins" setPins :: Word32 -> IO ()

setPins :: Word32 -> IO ()
setPins = writePort (port "leds")

main :: IO ()
main = allocaArray 2 $ \buffer -> do
  open buffer 2
  forM_ (takeWhile (< 100) fibonacci) $ \n -> do
    pokeArray buffer (map fromIntegral [n `div` 10, n `mod` 10])
    status <- refresh
    when (status /= 0) (error "the driver has refused a digit")
  count <- peek refreshes
  putStrLn (show count ++ " numbers shown")

fibonacci :: [Int]
fibonacci = 1 : scanl (+) 2 fibonacci
