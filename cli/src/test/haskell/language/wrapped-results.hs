-- Functions whose results always have one constructor, called in every way.
import Data.IORef

data Box a = Box a deriving (Show)

steps :: Int -> Int -> IO Int
steps 1 !k = return k
steps n !k = steps (if even n then n `div` 2 else 3 * n + 1) (k + 1)

-- It ends in a call of 'steps' or in a thunk, and so must build its result.
perhaps :: Int -> IO Int
perhaps n | n > 100 = perhaps (n - 100) | odd n = steps n 0 | otherwise = return undefined

-- These end in one another, in a constant, and in a fault.
up, down :: Double -> Box Double
up x | x > 1e3 = Box x | x < 0 = error "negative" | otherwise = down (x * 7)
down x | x == 0 = Box 0.5 | otherwise = up (x / 2)

-- It is also passed as a function.
widen :: Int -> Box Int
widen n | n > 300000000 = Box n | otherwise = widen (n * 3)

main :: IO ()
main = do
  n <- readLn
  steps n 0 >>= print
  _ <- perhaps (n + 201)
  perhaps (n + 200) >>= print
  kept <- newIORef [up (fromIntegral n), up 0, down 2, up (-1)]
  readIORef kept >>= print . take 3
  functions <- newIORef [widen]
  readIORef functions >>= print . (widen 2 :) . map ($ n)

-- input: 27
-- out: 111
-- out: 111
-- out: [Box 1157.625,Box 0.5,Box 1838.265625]
-- out: [Box 774840978,Box 387420489]
