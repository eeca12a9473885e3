import Control.Concurrent
import Control.Monad
import Flite.Board

main :: IO ()
main = forM_ [1, 0, 1, 0] $ \level -> do
  writePort (port "leds") level
  threadDelay 250000
