-- Long monadic loops and strict folds, and a loop that only an exit ends.
import Control.Monad
import Data.Foldable
import System.Exit (exitSuccess)
import System.IO (isEOF)

turns :: Int
turns = 20000

main :: IO ()
main = do
  forM_ [1 .. turns] $ \n -> when (n == turns) (print n)
  for_ [1 .. turns + 1] $ \n -> unless (n <= turns) (print n)
  replicateM_ turns (return ())
  zipWithM_ (\a b -> when (a + b == 2 * turns) (print a)) [0 ..] [0 .. turns]
  foldM (\total n -> return $! total + n) 0 [1 .. turns - 1] >>= print
  print (sum [2 .. turns], length [3 .. turns], maximum [4 .. turns])
  forever $ do
    done <- isEOF
    when done exitSuccess
    getLine >>= putStrLn . reverse

-- input: one
-- input: two
-- out: 20000
-- out: 20001
-- out: 20000
-- out: 199990000
-- out: (200009999,19998,20000)
-- out: eno
-- out: owt
