-- The instances of IO, references, and actions that happen on demand.
import Control.Applicative
import Control.Monad
import Data.IORef
import System.IO
import System.IO.Unsafe

say :: String -> a -> IO a
say text x = x <$ putStr (text ++ " ")

main :: IO ()
main = do
  (say "f" (+ 1) <*> say "x" (1 :: Int)) >>= print
  liftA2 (,) (say "a" 'a') (say "b" 'b') >>= print
  (say "c" 'c' <* say "d" 'd') >>= print
  (say "e" 'e' *> say "f" 'f') >>= print
  (say "g" "g" <> mempty <> say "h" "h") >>= print
  (say "i" 'i' <|> say "j" 'j' `mplus` empty) >>= print
  _ <- return undefined
  _ <- fmap undefined (return ())
  let twice = putStr "again "
  twice >> twice >> putChar '\n'

  ref <- newIORef (1 :: Int)
  other <- newIORef 1
  print (ref == ref, ref == other)
  modifyIORef other undefined
  atomicWriteIORef other undefined
  forM_ [1 .. 10000] $ \n -> modifyIORef' ref (+ n)
  atomicModifyIORef' ref (\n -> (n `div` 5, n)) >>= print
  _ <- atomicModifyIORef other (const (undefined, undefined))
  readIORef ref >>= print
  fresh <- replicateM 3 (newIORef 'a')
  writeIORef (head fresh) 'b'
  mapM readIORef fresh >>= putStrLn

  late <- unsafeInterleaveIO (say "late" 'l')
  _ <- unsafeInterleaveIO (say "never" ())
  putStr "early "
  late `seq` print [late, late]
  print (unsafePerformIO (return 'u'), unsafeDupablePerformIO (return 'd'))
  fixIO (\ones -> say "once" (1 : ones)) >>= print . take 3
  unsafeFixIO (\ones -> return ('1' : ones)) >>= print . take 3
  Just _ <- return (Nothing :: Maybe ())
  putStrLn "not reached"

-- exit: 3
-- err: user error (Pattern match failure
-- out: f x 2
-- out: a b ('a','b')
-- out: c d 'c'
-- out: e f 'f'
-- out: g h "gh"
-- out: i 'i'
-- out: again again 
-- out: (True,False)
-- out: 50005001
-- out: 10001000
-- out: baa
-- out: early late "ll"
-- out: ('u','d')
-- out: once [1,1,1]
-- out: "111"
