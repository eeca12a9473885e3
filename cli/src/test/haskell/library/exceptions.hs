import Control.Applicative ((<|>))
import Control.Exception
import Control.Monad
import Data.IORef
import Data.Ratio ((%))
import Data.Typeable
import System.Exit
import System.IO.Error
import System.IO.Unsafe (unsafePerformIO)

data Refused = Refused Int deriving (Show, Typeable)
instance Exception Refused

-- A hierarchy of two levels.
data AnyParseError = forall e. Exception e => AnyParseError e
instance Show AnyParseError where show (AnyParseError e) = "parse: " ++ show e
instance Exception AnyParseError

data Unclosed = Unclosed deriving Show
instance Exception Unclosed where
  toException = toException . AnyParseError
  fromException some = fromException some >>= \(AnyParseError e) -> cast e

data Point = Point {across :: Int, down :: Int}

class Shape a where sides :: a -> Int
instance Shape ()

kind :: a -> IO ()
kind x = (evaluate x >> putStrLn "fine") `catches`
  [ Handler (\(e :: ArithException) -> putStrLn ("arithmetic: " ++ show e))
  , Handler (\(ErrorCall text) -> putStrLn ("error: " ++ text))
  , Handler (\(PatternMatchFail _) -> putStrLn "no match")
  , Handler (\(RecConError _) -> putStrLn "no field")
  , Handler (\(NoMethodError _) -> putStrLn "no method")
  , Handler (\(e :: SomeException) -> putStrLn ("other: " ++ show e))
  ]

-- Small enough to be a plain C function.
halve :: Int -> Int -> Int
halve 0 n = n
halve d n = halve (d - 1) (n `div` (d - 3))
{-# NOINLINE halve #-}

main :: IO ()
main = do
  zero <- newIORef (0 :: Int) >>= readIORef
  kind (1 `div` zero)
  kind (2 ^ 70 `mod` toInteger zero)
  kind (minBound `div` (zero - 1))
  kind (1 % zero)
  kind (halve (zero + 5) 100)
  kind (halve (zero + 2) 100)
  kind (error "plain")
  kind (error ("line " ++ show zero))
  kind (error "division by zero")
  kind undefined
  kind (head [])
  kind (case zero of 1 -> ())
  kind (down Point {across = 1})
  kind (sides ())
  kind (throw (Refused 1))
  kind (throw Unclosed)
  kind (mapException (\(_ :: ArithException) -> Refused 2) (1 `div` zero))

  -- A thunk that has failed fails again, also by way of others that were waiting for it.
  let broken = if zero == 0 then throw (Refused 3) else zero
      alias = if zero == 0 then broken else 1
      again = if zero == 0 then alias else 2
  mapM_ kind [again, alias, broken, again + 1]

  throwIO Unclosed `catch` \(e :: AnyParseError) -> print e
  throwIO Unclosed `catch` \(e :: Unclosed) -> print e
  (throwIO (Refused 4) `catch` \Unclosed -> putStrLn "wrong") `catch` \(Refused n) -> print n
  print =<< tryJust (\(Refused n) -> guard (n == 5)) (throwIO (Refused 5) :: IO ())
  print =<< try @ErrorCall (throwIO (ErrorCall "made") :: IO ())
  print =<< try @ExitCode (exitWith (ExitFailure 2) :: IO ())
  print =<< tryIOError (fail "no" :: IO ())
  (ioError (userError "first") <|> putStrLn "second")

  -- Effects before a fault stay.
  count <- newIORef (0 :: Int)
  handle (\(_ :: SomeException) -> readIORef count >>= print) $ do
    modifyIORef count (+ 1)
    print (1 `div` zero)
  handle (\(Refused n) -> print n) $ do
    when (zero == 0) (throwIO (Refused 6))
    print (1 `div` zero)
  handle (\(Refused n) -> print n) $
    bracket (putStrLn "open") (\_ -> putStrLn "close") (\_ -> throwIO (Refused 7))
      `onException` putStrLn "undo"
  putStrLn ("inside " ++ unsafePerformIO (evaluate (error "x") `catch` \(ErrorCall t) -> return t))

  -- Through a deep stack of numbers, and in a long loop.
  let deep :: Int -> Double -> Double
      deep n x = if n == 0 then throw (Refused 8) else let !y = x * 1.5 in deep (n - 1) x / y + y
  kind (deep 2000 1.5)
  let retry n = throwIO (Refused n) `catch` \(Refused k) -> if k == 2000 then print k else retry (k + 1)
  retry 0

  print (typeOf (Just [(1 :: Int, "")], not), typeRep (Proxy :: Proxy (Either () (Maybe Refused))))
  print (cast 'x' :: Maybe Int, cast [True] :: Maybe [Bool], cast [True] :: Maybe [()])
  putStrLn "last" `finally` exitWith (ExitFailure 9)

-- out: arithmetic: divide by zero
-- out: arithmetic: divide by zero
-- out: arithmetic: arithmetic overflow
-- out: arithmetic: Ratio has zero denominator
-- out: arithmetic: divide by zero
-- out: fine
-- out: error: plain
-- out: error: line 0
-- out: error: division by zero
-- out: error: Prelude.undefined
-- out: error: Prelude.head: empty list
-- out: no match
-- out: no field
-- out: no method
-- out: other: Refused 1
-- out: other: parse: Unclosed
-- out: other: Refused 2
-- out: other: Refused 3
-- out: other: Refused 3
-- out: other: Refused 3
-- out: other: Refused 3
-- out: parse: Unclosed
-- out: Unclosed
-- out: 4
-- out: Left ()
-- out: Left made
-- out: Left (ExitFailure 2)
-- out: Left user error (no)
-- out: second
-- out: 1
-- out: 6
-- out: open
-- out: close
-- out: undo
-- out: 7
-- out: inside x
-- out: other: Refused 8
-- out: 2000
-- out: (((Maybe [(Int,[Char])]),(Bool -> Bool)),Either () (Maybe Refused))
-- out: (Nothing,Just [True],Nothing)
-- out: last
-- exit: 9
