-- | Actions, and the Prelude's input and output.
--
-- An action is a function of the 'World', and a @case@ on its result is what puts it before the
-- next one.
module Base.IO
  ( IO, FilePath, IOError, ioError, userError
  , putChar, putStr, putStrLn, print, getChar, getLine, getContents, interact
  , readFile, writeFile, appendFile, readIO, readLn
  , run
  ) where

import Base.Exception (catch)
import Base.Handle (Handle (..), IOMode (..))
import Base.Handle.File (openFile, withFile)
import Base.Handle.Input (getLine, hGetChar, hGetContents)
import Base.Handle.Output (hPutStr, putChar, putStr, putStrLn)
import Base.IOError (IOError, ioError, userError)
import Base.Prim (Done (..), IO (..), World)
import Control.Applicative (Alternative (..), Applicative (..))
import Control.Monad (MonadPlus)
import Data.Char (isSpace)

type FilePath = String

run :: IO a -> World -> Done a
run (IO action) = action

instance Functor IO where
  fmap f m = IO (\world -> case run m world of Done x -> Done (f x))
  x <$ m = IO (\world -> case run m world of Done _ -> Done x)

instance Applicative IO where
  pure x = IO (\_ -> Done x)
  m <*> n = IO (\world -> case run m world of Done f -> run (fmap f n) world)
  liftA2 f m n = IO (\world -> case run m world of Done x -> run (fmap (f x) n) world)
  m *> n = IO (\world -> case run m world of Done _ -> run n world)
  m <* n = IO (\world -> case run m world of Done x -> run (x <$ n) world)

instance Monad IO where
  m >>= k = IO (\world -> case run m world of Done x -> run (k x) world)
  m >> n = IO (\world -> case run m world of Done _ -> run n world)
  return = pure

instance MonadFail IO where
  fail message = ioError (userError message)

instance Alternative IO where
  empty = fail "mzero"
  m <|> n = m `catch` \(_ :: IOError) -> n

instance MonadPlus IO

instance Semigroup a => Semigroup (IO a) where
  m <> n = liftA2 (<>) m n

instance Monoid a => Monoid (IO a) where
  mempty = pure mempty

print :: Show a => a -> IO ()
print x = putStrLn (show x)

getChar :: IO Char
getChar = hGetChar Stdin

getContents :: IO String
getContents = hGetContents Stdin

interact :: (String -> String) -> IO ()
interact respond = getContents >>= \input -> putStr (respond input)

readFile :: FilePath -> IO String
readFile path = openFile path ReadMode >>= hGetContents

writeFile, appendFile :: FilePath -> String -> IO ()
writeFile path text = withFile path WriteMode (`hPutStr` text)
appendFile path text = withFile path AppendMode (`hPutStr` text)

readIO :: Read a => String -> IO a
readIO text = case [x | (x, rest) <- reads text, all isSpace rest] of
  [x] -> return x
  [] -> fail "Prelude.readIO: no parse"
  _ -> fail "Prelude.readIO: ambiguous parse"

readLn :: Read a => IO a
readLn = getLine >>= readIO
