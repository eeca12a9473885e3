-- Blocks from malloc, lists and frames each take 80,000 words in turn, around a block that stays.
import Control.Exception
import Control.Monad
import Foreign

build :: Int -> [Int] -> [Int]
build n !xs = if n == 0 then xs else build (n - 1) (n : xs)

descend :: Int -> IO Int
descend 0 = return 0
descend n = descend (n - 1) >>= \depth -> return $! depth + 1

main :: IO ()
main = do
  kept <- new (7 :: Int)
  forM_ [80000, 80002] $ \size -> do
    blocks <- forM [1 .. 100] $ \n -> do
      block <- mallocArray (size `div` 100)
      block <$ pokeElemOff block (size `div` 100 - 1) (n :: Int)
    print . sum =<< mapM (`peekElemOff` (size `div` 100 - 1)) blocks
    mapM_ free blocks
    xs <- evaluate (build (size `div` 2) [])
    print (length xs, last xs)
    descend size >>= print
    allocaArray size $ \block -> poke block size >> peek block >>= print
  peek kept >>= print

-- out: 5050
-- out: (40000,40000)
-- out: 80000
-- out: 80000
-- out: 5050
-- out: (40001,40001)
-- out: 80002
-- out: 80002
-- out: 7
