-- Each of these runs in constant space with GHC's libraries.
import Control.Exception
import Control.Monad.Cont
import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.ST
import Control.Monad.State.Strict
import Control.Monad.Trans.Maybe
import qualified Control.Monad.Writer.Lazy as Lazy
import Data.Array.ST
import Data.Array.Unboxed
import Data.Foldable
import Data.IORef
import qualified Data.IntMap.Strict as IntMap
import qualified Data.Map.Strict as Map
import Data.STRef
import qualified Data.Set as Set
import Data.Word

long :: Int
long = 20000

upTo :: Int -> [Int]
upTo n = [1 .. n]
{-# NOINLINE upTo #-}

main :: IO ()
main = do
  print (execState (mapM_ (\n -> modify' (+ n)) (upTo long)) 0)
  print =<< execStateT (replicateM_ long (modify' (+ 1))) (0 :: Int)
  print (runState (runExceptT (forever (get >>= \n -> if n == long then throwError () else put $! n + 1)) :: State Int (Either () ())) 0)
  print =<< execStateT (runMaybeT (forever (get >>= \n -> guard (n < long) >> (put $! n + 1)))) 0
  print (execState (runReaderT (for_ (upTo long) (\n -> ask >>= \k -> modify' (+ n * k))) 2) 0)
  print (execState (runContT (forM_ (upTo long) (\n -> modify' (+ n))) return) 0)
  print (length (Lazy.execWriter (mapM_ (\n -> Lazy.tell [n]) (upTo long))))
  print (runST (newSTRef 0 >>= \r -> forM_ (upTo long) (\n -> modifySTRef' r (+ n)) >> readSTRef r))
  print (accumArray (+) 0 (0, 2) [(n `mod` 3, n) | n <- upTo long] :: Array Int Int)
  print (accumArray (+) 0 (0, 2) [(n `mod` 3, fromIntegral n) | n <- upTo long] :: UArray Int Word16)
  print (runSTUArray (newArray (0, 1) 0 >>= \a -> a <$ for_ (upTo long) (writeArray a 1)) :: UArray Int Int)
  print (Map.fromListWith (+) [(n `mod` 3, n) | n <- upTo long])
  print (IntMap.fromListWith (+) [(n `mod` 3, n) | n <- upTo long])
  print (Set.fromList [n `mod` 3 | n <- upTo long], Set.unions [Set.singleton (odd n) | n <- upTo long])
  count <- newIORef 0
  forM_ (upTo long) $ \n ->
    (evaluate (1 `div` (n `mod` 2)) >> return ()) `catch` \(_ :: ArithException) -> modifyIORef' count (+ 1)
  let retry n = when (n < long) (throwIO Overflow `catch` \Overflow -> retry (n + 1))
  retry 0 `finally` (readIORef count >>= print)
  (putStrLn . last . lines . concatMap (\n -> show n ++ "\n")) (upTo long) `onException` return ()

-- flags: --heap 256K --stack 64K

-- out: 200010000
-- out: 20000
-- out: (Left (),20000)
-- out: 20000
-- out: 400020000
-- out: 200010000
-- out: 20000
-- out: 200010000
-- out: array (0,2) [(0,66663333),(1,66670000),(2,66676667)]
-- out: array (0,2) [(0,13221),(1,19888),(2,26555)]
-- out: array (0,1) [(0,0),(1,20000)]
-- out: fromList [(0,66663333),(1,66670000),(2,66676667)]
-- out: fromList [(0,66663333),(1,66670000),(2,66676667)]
-- out: (fromList [0,1,2],fromList [False,True])
-- out: 10000
-- out: 20000
