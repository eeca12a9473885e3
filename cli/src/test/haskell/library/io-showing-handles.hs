-- What hShow says of a handle in each of its states.
import Control.Monad (forM_)
import Data.List (stripPrefix)
import Data.Maybe (fromMaybe)
import System.Environment (lookupEnv)
import System.IO

main :: IO ()
main = do
  folder <- fromMaybe "/tmp" <$> lookupEnv "TMPDIR"
  (path, h) <- openTempFile folder "flite-handles.txt"
  let describe file = hShow file >>= mapM_ putStrLn . stripPrefix ("{loc=" ++ path)
  forM_ [NoBuffering, LineBuffering, BlockBuffering (Just 10)] $ \mode ->
    hSetBuffering h mode >> describe h
  hGetContents h >> describe h
  hClose h >> hShow h >>= putStrLn
  forM_ [ReadMode ..] $ \mode -> withFile path mode describe
  hShow stderr >>= putStrLn

-- out: ,type=read-writable,buffering=none}
-- out: ,type=read-writable,buffering=line}
-- out: ,type=read-writable,buffering=block (10)}
-- out: ,type=semi-closed,buffering=block (10)}
-- out: {closed}
-- out: ,type=readable,buffering=block (2048)}
-- out: ,type=writable,buffering=block (2048)}
-- out: ,type=writable (append),buffering=block (2048)}
-- out: ,type=read-writable,buffering=block (2048)}
-- out: {loc=<stderr>,type=writable,buffering=none}
