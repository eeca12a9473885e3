-- | Failures of input and output. Each goes through 'ioError'.
module Base.IOError
  ( IOError, IOException (..), IOErrorType (..), ioError, userError, plainError
  ) where

import Base.Ending (say, settle)
import Base.Exception (Exception (report), throwIO)
import Base.Handle (Handle)

type IOError = IOException

data IOException = IOError
  { errorType :: IOErrorType
  , errorLocation :: String
  , errorDetail :: String
  , errorHandle :: Maybe Handle
  , errorPath :: Maybe FilePath
  }
  deriving (Eq)

data IOErrorType
  = AlreadyExists
  | NoSuchThing
  | ResourceBusy
  | ResourceExhausted
  | EOF
  | IllegalOperation
  | PermissionDenied
  | UserError
  | OtherError
  | InvalidArgument
  | InappropriateType
  | ResourceVanished
  | Interrupted
  | HardwareFault
  | UnsupportedOperation
  | UnsatisfiedConstraints
  | TimeExpired
  | ProtocolError
  deriving (Eq)

instance Show IOException where
  showsPrec _ failure = showString (concat (pieces failure))

instance Show IOErrorType where
  showsPrec _ kind = showString (describeType kind)

instance Exception IOException where
  report failure = settle (errorDetail failure) >> (sayAll $! pieces failure)

ioError :: IOError -> IO a
ioError failure = throwIO failure
{-# NOINLINE ioError #-}

-- | Fused with 'pieces', it would be a copy of 'say' for each of them.
sayAll :: [String] -> IO ()
sayAll [] = return ()
sayAll (piece : rest) = say piece >> sayAll rest
{-# NOINLINE sayAll #-}

userError :: String -> IOError
userError = plainError UserError ""

-- | Takes a location and a detail, either of which may be empty.
plainError :: IOErrorType -> String -> String -> IOError
plainError kind location detail = IOError kind location detail Nothing Nothing

-- | The text, in pieces. All is strict, since a board has little room for the code of thunks.
pieces :: IOError -> [String]
pieces (IOError kind location detail handle path) = label subject (label location (what : aside))
  where
    !subject = case (path, handle) of
      (Just name, _) -> name
      (_, Just h) -> show h
      _ -> ""
    !what = describeType kind
    !aside = if null detail then [] else [" (", detail, ")"]

label :: String -> [String] -> [String]
label text !rest = if null text then rest else text : ": " : rest

describeType :: IOErrorType -> String
describeType kind = case kind of
  AlreadyExists -> "already exists"
  NoSuchThing -> "does not exist"
  ResourceBusy -> "resource busy"
  ResourceExhausted -> "resource exhausted"
  EOF -> "end of file"
  IllegalOperation -> "illegal operation"
  PermissionDenied -> "permission denied"
  UserError -> "user error"
  OtherError -> "failed"
  InvalidArgument -> "invalid argument"
  InappropriateType -> "inappropriate type"
  ResourceVanished -> "resource vanished"
  Interrupted -> "interrupted"
  HardwareFault -> "hardware fault"
  UnsupportedOperation -> "unsupported operation"
  UnsatisfiedConstraints -> "unsatisfied constraints"
  TimeExpired -> "timeout"
  ProtocolError -> "protocol error"
