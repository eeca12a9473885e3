-- | The standard exceptions that only programs and libraries throw.
module Base.Exception.Others where

import Base.Exception
import Base.Typeable (cast)

data ArrayException = IndexOutOfBounds String | UndefinedElement String
  deriving (Eq, Ord)

instance Show ArrayException where
  showsPrec _ e = case e of
    IndexOutOfBounds detail -> explained "array index out of range" detail
    UndefinedElement detail -> explained "undefined array element" detail
    where
      explained what detail = showString (if null detail then what else what ++ ": " ++ detail)

instance Exception ArrayException

-- Those that are only a message

newtype AssertionFailed = AssertionFailed String
newtype RecSelError = RecSelError String
newtype RecUpdError = RecUpdError String
newtype TypeError = TypeError String

instance Show AssertionFailed where showsPrec _ (AssertionFailed text) = showString text
instance Show RecSelError where showsPrec _ (RecSelError text) = showString text
instance Show RecUpdError where showsPrec _ (RecUpdError text) = showString text
instance Show TypeError where showsPrec _ (TypeError text) = showString text

instance Exception AssertionFailed
instance Exception RecSelError
instance Exception RecUpdError
instance Exception TypeError

data FixIOException = FixIOException

instance Show FixIOException where
  showsPrec _ FixIOException = showString "cyclic evaluation in fixIO"

instance Exception FixIOException

-- Those that come from outside a computation

data BlockedIndefinitelyOnMVar = BlockedIndefinitelyOnMVar

instance Show BlockedIndefinitelyOnMVar where
  showsPrec _ _ = showString "thread blocked indefinitely in an MVar operation"

instance Exception BlockedIndefinitelyOnMVar

data Deadlock = Deadlock

instance Show Deadlock where
  showsPrec _ _ = showString "no threads to run:  infinite loop or deadlock?"

instance Exception Deadlock

data SomeAsyncException = forall e. Exception e => SomeAsyncException e

instance Show SomeAsyncException where
  showsPrec precedence (SomeAsyncException e) = showsPrec precedence e

instance Exception SomeAsyncException

asyncExceptionToException :: Exception e => e -> SomeException
asyncExceptionToException = toException . SomeAsyncException

asyncExceptionFromException :: Exception e => SomeException -> Maybe e
asyncExceptionFromException some = fromException some >>= \(SomeAsyncException e) -> cast e

data AsyncException = StackOverflow | HeapOverflow | ThreadKilled | UserInterrupt
  deriving (Eq, Ord)

instance Show AsyncException where
  showsPrec _ e = showString $ case e of
    StackOverflow -> "stack overflow"
    HeapOverflow -> "heap overflow"
    ThreadKilled -> "thread killed"
    UserInterrupt -> "user interrupt"

instance Exception AsyncException where
  toException = asyncExceptionToException
  fromException = asyncExceptionFromException
