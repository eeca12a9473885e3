{-# LANGUAGE CPP #-}

-- | The exceptions that the language itself raises. One that nothing catches is reported in the
-- words of F-lite's fault.
module Base.Exception.Faults
  ( ErrorCall (..), throwError, throwUndefined
  , ArithException (..)
  , NonTermination (..), PatternMatchFail (..), RecConError (..), NoMethodError (..), fromFault
  ) where

import Base.Ending (reportError)
import Base.Exception
import Base.Prim (faultByte)
import Base.Utf8 (decodeName)
import Data.List (dropWhileEnd, isInfixOf, isPrefixOf, isSuffixOf, tails)

-- Calls of error

-- | A message, and the call stack as text.
data ErrorCall = ErrorCallWithLocation String String

#ifndef __HLINT__
foreign import pattern "ErrorCall messageOf withoutLocation" ErrorCall :: String -> ErrorCall
#endif

messageOf :: ErrorCall -> Maybe String
messageOf (ErrorCallWithLocation message _) = Just message

withoutLocation :: String -> ErrorCall
withoutLocation message = ErrorCallWithLocation message ""

instance Eq ErrorCall where
  a == b = messageOf a == messageOf b

instance Ord ErrorCall where
  compare a b = compare (messageOf a) (messageOf b)

instance Show ErrorCall where
  showsPrec _ (ErrorCallWithLocation message "") = showString message
  showsPrec _ (ErrorCallWithLocation message stack) = showString (message ++ '\n' : stack)

instance Exception ErrorCall where
  report (ErrorCallWithLocation message stack) =
    reportError (placeIn stack) (if message == "Prelude.undefined" then "undefined" else message)

-- | What 'error' and 'undefined' stand for where they could be caught. Each takes the site of the
-- call, such as @"a.hs:1:2 in main:Main"@, which in the library is empty.
throwError :: String -> String -> a
throwError site message = throw (ErrorCallWithLocation message (callStack "error" site))
{-# NOINLINE throwError #-}

throwUndefined :: String -> a
throwUndefined site = throw (ErrorCallWithLocation "Prelude.undefined" (callStack frames site))
  where
    frames = "error, called at libraries/base/GHC/Err.hs:75:14 in base:GHC.Err\n  undefined"
{-# NOINLINE throwUndefined #-}

callStack :: String -> String -> String
callStack _ "" = ""
callStack function site = "CallStack (from HasCallStack):\n  " ++ function ++ calledAt ++ site

-- | The file and line of the last call, as a fault starts with them.
placeIn :: String -> String
placeIn stack = case filter (calledAt `isPrefixOf`) (tails stack) of
  [] -> ""
  calls -> backToColon (backToColon (drop (length calledAt) (last calls))) ++ " "
  where
    backToColon = dropWhileEnd (/= ':') . init

calledAt :: String
calledAt = ", called at "

-- Arithmetic

data ArithException
  = Overflow
  | Underflow
  | LossOfPrecision
  | DivideByZero
  | Denormal
  | RatioZeroDenominator
  deriving (Eq, Ord)

instance Show ArithException where
  showsPrec _ e = showString $ case e of
    Overflow -> "arithmetic overflow"
    Underflow -> "arithmetic underflow"
    LossOfPrecision -> "loss of precision"
    DivideByZero -> "divide by zero"
    Denormal -> "denormal"
    RatioZeroDenominator -> "Ratio has zero denominator"

instance Exception ArithException where
  report e = reportError "" (if e == DivideByZero then divisionByZero else show e)

-- The faults of compiled code

data NonTermination = NonTermination

instance Show NonTermination where
  showsPrec _ NonTermination = showString "<<loop>>"

instance Exception NonTermination where
  report _ = reportError "" infiniteLoop

newtype PatternMatchFail = PatternMatchFail String
newtype RecConError = RecConError String
newtype NoMethodError = NoMethodError String

instance Show PatternMatchFail where showsPrec _ (PatternMatchFail text) = showString text
instance Show RecConError where showsPrec _ (RecConError text) = showString text
instance Show NoMethodError where showsPrec _ (NoMethodError text) = showString text

instance Exception PatternMatchFail
instance Exception RecConError
instance Exception NoMethodError

-- | Compiled code has only a message for each fault. This takes its position.
fromFault :: Int -> SomeException
fromFault position
  | message == divisionByZero = toException DivideByZero
  | message == "shift by a negative count" = toException Overflow
  | message == infiniteLoop = toException NonTermination
  | " was given no value" `isSuffixOf` message = toException (RecConError message)
  | "this instance has no method '" `isInfixOf` message = toException (NoMethodError message)
  | Just text <- lookup message listErrors = toException (ErrorCall text)
  | otherwise = toException (PatternMatchFail message)
  where
    message = decodeName (takeWhile (/= 0) (map faultByte [position ..]))
{-# NOINLINE fromFault #-}

-- | The functions that are shared with F-lite find no match where GHC's call 'error'.
listErrors :: [(String, String)]
listErrors =
  [ ("no match in '" ++ name ++ "'", text)
  | (name, text) <-
      [("!!", "Prelude.!!: index too large"), ("fromJust", "Maybe.fromJust: Nothing")]
        ++ [(name, "Prelude." ++ name ++ ": empty list") | name <- words ofLists]
        ++ [(name, name ++ ": empty structure") | name <- ["maximumBy", "minimumBy"]]
  ]
  where
    ofLists = "head last tail init cycle foldr1 foldl1 foldl1' maximum minimum"

divisionByZero, infiniteLoop :: String
divisionByZero = "division by zero"
infiniteLoop = "infinite loop: a value depends on itself"
