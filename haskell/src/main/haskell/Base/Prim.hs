-- | The types that the compiler knows, and the one door through which primitives enter Haskell.
--
-- @foreign import prim@ names an entry of the compiler's table of primitives, and states its type.
-- Nothing checks that type. A primitive evaluates its operands, but for an array's elements.
module Base.Prim where

import Base.Exception (throw)
import Base.Exception.Faults (ArithException (..))

infixr 0 `seq`

data Bool = False | True

-- | As wide as the target's word.
data Int

-- | At run time, an 'Int' that is a code point.
data Char

type String = [Char]

newtype Word = Word Int

-- | At run time, an 'Int' if it fits one, and otherwise a constructor of "Base.Integer".
data Integer

data Double

-- | Holds only values that 'roundToFloat' leaves as they are.
newtype Float = Float Double

-- | What an action is given when it is run. A function of it is taken to be called at most once.
data World

-- | An action has happened, and this is its result. The box keeps the result lazy.
data Done a = Done a

newtype IO a = IO (World -> Done a)

-- | Elements that can be read and written. No one checks an index.
data Cells a

-- | Memory that holds no values.
data Bytes

-- Built into the compiler

foreign import prim "seq" seq :: a -> b -> b

-- | Outside the library, its message starts with the place of the call.
foreign import prim "error" error :: [Char] -> a

foreign import prim "undefined" undefined :: a

-- | A fault. It carries what 'setThrown' was given, or else ends the program: with the message that
-- 'complain' has written, or as 'setExitCode' asked.
foreign import prim "abort" abort :: a

-- | The first in a program that has a handler anywhere, and otherwise the second. Only that one is
-- linked. It must be given both at once.
foreign import prim "ifCatching" ifCatching :: a -> a -> a

-- | Likewise for a program that forks a task, throws to one, waits for a time, can be called by C,
-- or has a finaliser.
foreign import prim "ifForking" ifForking :: a -> a -> a
foreign import prim "ifThrowingTo" ifThrowingTo :: a -> a -> a
foreign import prim "ifDelaying" ifDelaying :: a -> a -> a
foreign import prim "ifCalledBack" ifCalledBack :: a -> a -> a
foreign import prim "ifFinalising" ifFinalising :: a -> a -> a

foreign import prim "coerce" unsafeCoerce :: a -> b

-- | The number of a value's constructor, or -1 for an 'Int'. Those of one type are consecutive.
foreign import prim "primTagOf" tagOf :: a -> Int

-- | An element of the program's constant integers.
foreign import prim "primPooled" pooled :: Int -> Int

-- | The faults of arithmetic. An 'error' of a literal is the smallest code that there is for a
-- fault.
overflowError, underflowError, zeroDenominatorError :: a
overflowError = ifCatching (throw Overflow) (error "arithmetic overflow")
underflowError = ifCatching (throw Underflow) (error "arithmetic underflow")
zeroDenominatorError = ifCatching (throw RatioZeroDenominator) (error "Ratio has zero denominator")

-- Int. Arithmetic wraps. A divisor of zero is a fault, and so is a negative count.

foreign import prim "+" addInt :: Int -> Int -> Int
foreign import prim "-" subtractInt :: Int -> Int -> Int
foreign import prim "*" multiplyInt :: Int -> Int -> Int
foreign import prim "div" divInt :: Int -> Int -> Int
foreign import prim "mod" modInt :: Int -> Int -> Int
foreign import prim "quot" quotInt :: Int -> Int -> Int
foreign import prim "rem" remInt :: Int -> Int -> Int
foreign import prim ".&." andInt :: Int -> Int -> Int
foreign import prim ".|." orInt :: Int -> Int -> Int
foreign import prim "xor" xorInt :: Int -> Int -> Int
foreign import prim "complement" complementInt :: Int -> Int
foreign import prim "shiftL" shiftLeftInt :: Int -> Int -> Int
foreign import prim "shiftR" shiftRightInt :: Int -> Int -> Int
foreign import prim "==" equalInt :: Int -> Int -> Bool
foreign import prim "/=" notEqualInt :: Int -> Int -> Bool
foreign import prim "<" lessInt :: Int -> Int -> Bool
foreign import prim "<=" atMostInt :: Int -> Int -> Bool
foreign import prim ">" greaterInt :: Int -> Int -> Bool
foreign import prim ">=" atLeastInt :: Int -> Int -> Bool
foreign import prim "primIntegerBits" intBits :: Int
foreign import prim "primLeastInteger" leastInt :: Int
foreign import prim "primAddOverflows" addOverflows :: Int -> Int -> Bool
foreign import prim "primSubtractOverflows" subtractOverflows :: Int -> Int -> Bool
foreign import prim "primMultiplyOverflows" multiplyOverflows :: Int -> Int -> Bool

-- The bits of an Int, read without a sign

foreign import prim "primBelow" lessUnsigned :: Int -> Int -> Bool
foreign import prim "primQuotUnsigned" quotUnsigned :: Int -> Int -> Int
foreign import prim "primRemUnsigned" remUnsigned :: Int -> Int -> Int
foreign import prim "primShiftUnsigned" shiftRightUnsigned :: Int -> Int -> Int

-- Char

foreign import prim "coerce" ord :: Char -> Int

-- | Takes a number from 0 to 0x10FFFF.
foreign import prim "primCodePoint" unsafeChr :: Int -> Char

-- Double

foreign import prim "primAddReal" addDouble :: Double -> Double -> Double
foreign import prim "primSubtractReal" subtractDouble :: Double -> Double -> Double
foreign import prim "primMultiplyReal" multiplyDouble :: Double -> Double -> Double
foreign import prim "primDivideReal" divideDouble :: Double -> Double -> Double
foreign import prim "primNegateReal" negateDouble :: Double -> Double
foreign import prim "primEqualReal" equalDouble :: Double -> Double -> Bool
foreign import prim "primLessReal" lessDouble :: Double -> Double -> Bool
foreign import prim "primAtMostReal" atMostDouble :: Double -> Double -> Bool
foreign import prim "primToReal" intToDouble :: Int -> Double
foreign import prim "primRoundToFloat" roundToFloat :: Double -> Double

-- | Rounds towards zero. What does not fit, and NaN, give 'leastInt'.
foreign import prim "primTruncate" truncateDouble :: Double -> Int

-- | The halves of IEEE 754's 64 bits, each as a signed number of 32 bits.
foreign import prim "primHighBits" highBits :: Double -> Int
foreign import prim "primLowBits" lowBits :: Double -> Int

-- | Takes the low 32 bits of each: the high half, then the low one.
foreign import prim "primFromBits" doubleFromBits :: Int -> Int -> Double

-- | The last operand is 1 for a 'Float', whose result must still be rounded, and else 0.
foreign import prim "primSqrt" sqrtReal :: Double -> Int -> Double
foreign import prim "primExp" expReal :: Double -> Int -> Double
foreign import prim "primExpm1" expm1Real :: Double -> Int -> Double
foreign import prim "primLog" logReal :: Double -> Int -> Double
foreign import prim "primLog1p" log1pReal :: Double -> Int -> Double
foreign import prim "primPow" powReal :: Double -> Double -> Int -> Double
foreign import prim "primSin" sinReal :: Double -> Int -> Double
foreign import prim "primCos" cosReal :: Double -> Int -> Double
foreign import prim "primTan" tanReal :: Double -> Int -> Double
foreign import prim "primAsin" asinReal :: Double -> Int -> Double
foreign import prim "primAcos" acosReal :: Double -> Int -> Double
foreign import prim "primAtan" atanReal :: Double -> Int -> Double
foreign import prim "primSinh" sinhReal :: Double -> Int -> Double
foreign import prim "primCosh" coshReal :: Double -> Int -> Double
foreign import prim "primTanh" tanhReal :: Double -> Int -> Double
foreign import prim "primAsinh" asinhReal :: Double -> Int -> Double
foreign import prim "primAcosh" acoshReal :: Double -> Int -> Double
foreign import prim "primAtanh" atanhReal :: Double -> Int -> Double

-- Memory

-- | Takes a count that is not negative, and the value of every element.
foreign import prim "primNewCells" newCells :: Int -> a -> IO (Cells a)
foreign import prim "primReadCell" readCell :: Cells a -> Int -> IO a
foreign import prim "primWriteCell" writeCell :: Cells a -> Int -> a -> IO ()

-- | Gives 1 if the two are one object, and else 0.
foreign import prim "primIsSame" sameCells :: Cells a -> Cells a -> Int
foreign import prim "primIsSame" sameBytes :: Bytes -> Bytes -> Int

-- | The bytes hold anything at first.
foreign import prim "primNewBytes" newBytes :: Int -> IO Bytes

-- | Each takes the width of an element in bytes, and an index. An integer has 1, 2 or 4, or as many
-- as an 'Int', and is read without a sign. A real has 4 or 8.
foreign import prim "primReadInteger" readInteger :: Bytes -> Int -> Int -> IO Int
foreign import prim "primWriteInteger" writeInteger :: Bytes -> Int -> Int -> Int -> IO ()
foreign import prim "primReadReal" readReal :: Bytes -> Int -> Int -> IO Double
foreign import prim "primWriteReal" writeReal :: Bytes -> Int -> Int -> Double -> IO ()

-- | Collects garbage: given 0, only the young.
foreign import prim "primCollect" collect :: Int -> IO ()

-- Exceptions

-- | At run time an empty list, or what 'setThrown' was given, or else an 'Int' for 'faultByte'.
data Outcome

-- | Evaluates something, and says how that went.
foreign import prim "primAttempt" attempt :: a -> IO Outcome

-- | Gives the 'abort' that must follow a list to carry, which is not empty.
foreign import prim "primThrow" setThrown :: [a] -> IO ()

-- | A byte of a fault's message, which is in UTF-8 and ends in a zero.
foreign import prim "primFaultByte" faultByte :: Int -> Int

-- | Does nothing, but no evaluation is moved from after it to before it.
foreign import prim "primCheckpoint" checkpoint :: IO ()

-- | Ends the line that 'complain' has begun with a fault's message, or with nothing given 0, unless
-- there is an exit code. The program goes on.
foreign import prim "primReportFault" reportFault :: Int -> IO ()

-- Tasks. A holder is one cell, which at first has the thunk that the task is to evaluate.

-- | Runs a task until it suspends itself, ends, or comes to a thunk that another is evaluating.
foreign import prim "primResume" resume :: Cells a -> IO ()
foreign import prim "primSuspend" suspend :: IO ()

-- | Gives 1 while that thunk has no value. To resume the task then is to say that it never will.
-- After 'setThrown', a task that was waiting for one fails with that instead.
foreign import prim "primIsStuck" isStuck :: Cells a -> IO Int

-- | Makes three new cells a watcher of others that are new, which 'isAlive' takes. That gives 0
-- once a collection has found them dead.
foreign import prim "primWatch" startWatching :: Cells a -> Cells b -> IO ()
foreign import prim "primIsAlive" isAlive :: Cells a -> IO Int

-- Time and devices. Each of the questions gives 1 or 0.

foreign import prim "primHasClock" hasClock :: IO Int

-- | Microseconds. Where an 'Int' has 32 bits, 'clockHigh' then has the upper half.
foreign import prim "primClock" clockLow :: IO Int
foreign import prim "primClockHigh" clockHigh :: IO Int

-- | Takes the microseconds from the last 'clockLow', or -1 for no limit, and 1 if input is awaited.
-- It may return early, and does after an interrupt.
foreign import prim "primSleep" sleep :: Int -> Int -> IO ()
foreign import prim "primHasInterrupts" hasInterrupts :: IO Int
foreign import prim "primTakeInterrupt" takeInterrupt :: Int -> IO Int

-- | Whether 'getByte' of the console would return at once.
foreign import prim "primHasInput" hasInput :: IO Int

-- | A port has a number, and a register an address and a width in bytes. Each has 32 bits at most.
foreign import prim "primReadPort" readNumbered :: Int -> IO Int
foreign import prim "primWritePort" writeNumbered :: Int -> Int -> IO ()
foreign import prim "primReadRegister" readRegister :: Int -> Int -> IO Int
foreign import prim "primWriteRegister" writeRegister :: Int -> Int -> Int -> IO ()

-- Memory outside the heap. An address is not a number: it may be wider than an 'Int', and only
-- these may compute with it, though it can be compared like a 'Word'. 0 is null.

foreign import prim "primOffset" offsetBy :: Int -> Int -> Int
foreign import prim "primDistance" distance :: Int -> Int -> Int
foreign import prim "primAddressBytes" addressBytes :: Int
foreign import prim "primIsBigEndian" bigEndian :: Int

-- | Each takes an address, and a width as for 'readInteger'. That of an address is 0.
foreign import prim "primPeek" peekAt :: Int -> Int -> IO Int
foreign import prim "primPoke" pokeAt :: Int -> Int -> Int -> IO ()
foreign import prim "primPeekReal" peekRealAt :: Int -> Int -> IO Double
foreign import prim "primPokeReal" pokeRealAt :: Int -> Int -> Double -> IO ()

-- | As C's @memmove@, @memset@, @realloc@ and @free@. A failure to allocate asks the next 'collect'
-- to make room.
foreign import prim "primMoveBytes" moveAt :: Int -> Int -> Int -> IO ()
foreign import prim "primSetBytes" setAt :: Int -> Int -> Int -> IO ()
foreign import prim "primAllocate" allocateAt :: Int -> Int -> IO Int
foreign import prim "primRelease" releaseAt :: Int -> IO ()
foreign import prim "primReleaseFunction" addressOfRelease :: Int

-- | Takes the address of a C function, whether it has 1 or 2 parameters, and two addresses for it.
foreign import prim "primFinalise" callAt :: Int -> Int -> Int -> Int -> IO ()
foreign import prim "primReadErrno" readErrno :: IO Int
foreign import prim "primWriteErrno" writeErrno :: Int -> IO ()

-- Calls to and from C. Arguments and results pass through numbered slots.

foreign import prim "primPutWord" putWord :: Int -> Int -> IO ()
foreign import prim "primPutReal" putReal :: Int -> Double -> IO ()
foreign import prim "primGetWord" getWord :: Int -> IO Int
foreign import prim "primGetReal" getReal :: Int -> IO Double

-- | Each takes the number of a foreign declaration. The time of a pure call does not matter.
foreign import prim "primCall" callAction :: Int -> IO ()
foreign import prim "primCallPure" callPure :: Int -> IO ()

-- | Makes such a call, in which C may call Haskell; or given 0, returns to C; or given -1, ends the
-- program as a fault does. It gives the number of the callback that C wants next, or else 0.
foreign import prim "primLeave" leave :: Int -> IO Int

-- | Gives 1 if C has started the program only to call its exports.
foreign import prim "primOnlyServes" onlyServes :: IO Int

-- Natural numbers of any size. One of n bits needs 'Bytes' of n / 8 + 32. A primitive that gives
-- one writes it to its first operand, which is none of the others, and has room for the largest
-- result that operands of such lengths could have.

-- | Reads the 'Int' without a sign.
foreign import prim "primNaturalFromWord" naturalFromWord :: Bytes -> Int -> IO ()

-- | As many of the lowest bits as an 'Int' has.
foreign import prim "primNaturalLowWord" naturalLowWord :: Bytes -> Int

-- | The position of the highest bit that is set, counting from 1, or 0 for zero.
foreign import prim "primNaturalBits" naturalBits :: Bytes -> Int

-- | The same, or that rounded up to whole limbs, which is quicker to find.
foreign import prim "primNaturalWidth" naturalWidth :: Bytes -> Int


-- | Gives -1, 0 or 1.
foreign import prim "primNaturalCompare" naturalCompare :: Bytes -> Bytes -> Int

foreign import prim "primNaturalAdd" naturalAdd :: Bytes -> Bytes -> Bytes -> IO ()

-- | What is subtracted is not the larger.
foreign import prim "primNaturalSubtract" naturalSubtract :: Bytes -> Bytes -> Bytes -> IO ()

-- | Its last operand is scratch space, of as many bytes as 'multiplyScratch' gives for the factors.
foreign import prim "primNaturalMultiply"
  naturalMultiply :: Bytes -> Bytes -> Bytes -> Bytes -> IO ()
foreign import prim "primNaturalMultiplyScratch" multiplyScratch :: Bytes -> Bytes -> Int

-- | Writes a quotient and a remainder, each with room for the dividend. The divisor is not zero.
-- It too takes scratch space.
foreign import prim "primNaturalDivide"
  naturalDivide :: Bytes -> Bytes -> Bytes -> Bytes -> Bytes -> IO ()
foreign import prim "primNaturalDivideScratch" divideScratch :: Bytes -> Bytes -> Int

-- | Shifts left by a positive count, and right by a negative one.
foreign import prim "primNaturalShift" naturalShift :: Bytes -> Bytes -> Int -> IO ()

-- | Writes zero, unless the runtime has a quicker way than ours.
foreign import prim "primNaturalGcd" naturalGcd :: Bytes -> Bytes -> Bytes -> IO ()

foreign import prim "primNaturalAnd" naturalAnd :: Bytes -> Bytes -> Bytes -> IO ()

-- The console

foreign import prim "primEmit" emitChar :: Char -> IO ()

-- | A fault takes back what has been written since the last of these, if that has not left yet.
foreign import prim "primEndText" endText :: IO ()

-- | Adds a character to the message of the 'abort' that must follow.
foreign import prim "primComplain" complain :: Char -> IO ()

-- | Makes the 'abort' that must follow a plain end of the program. -1 takes that back.
foreign import prim "primSetExitCode" setExitCode :: Int -> IO ()

-- | Each of the standard streams 0, 1 and 2 has one word for "Base.Handle", which is 0 at first. So
-- the console needs no shared constant, and the optimiser can tell a word that never changes.
foreign import prim "primSettings" readSettings :: Int -> IO Int
foreign import prim "primSetSettings" writeSettings :: Int -> Int -> IO ()

-- The operating system. A file is a number: 0, 1 and 2 are the standard streams. A result below -1
-- is a failure. Text goes in by 'giveByte', and comes out by 'takeByte'. "Base.System" says what
-- the other numbers mean.

-- | Adds a byte to the name that the next 'openNamed' takes.
foreign import prim "primGiveByte" giveByte :: Int -> IO ()

-- | The next byte of the text that was last found, or -1.
foreign import prim "primTakeByte" takeByte :: IO Int

-- | Takes the number of an @IOMode@, and gives a file.
foreign import prim "primOpen" openNamed :: Int -> IO Int
foreign import prim "primClose" closeFile :: Int -> IO Int
foreign import prim "primFlush" flushFile :: Int -> IO Int

-- | The next byte of a file, or -1. No other task runs while it waits: see 'getByte'.
foreign import prim "primGetByte" demandByte :: Int -> IO Int
foreign import prim "primPutByte" putByte :: Int -> Int -> IO Int

-- | Takes a file, an offset and the number of a @SeekMode@, and gives the new position.
foreign import prim "primSeek" seekFile :: Int -> Int -> Int -> IO Int
foreign import prim "primResize" resizeFile :: Int -> Int -> IO Int
foreign import prim "primIsTerminal" isTerminal :: Int -> IO Int

-- | Each finds a text by its number and gives 0, or else -1. Argument 0 is the program's name, and
-- a variable comes as @NAME=value@.
foreign import prim "primFindArgument" findArgument :: Int -> IO Int
foreign import prim "primFindVariable" findVariable :: Int -> IO Int

-- | Likewise finds the path of the executable.
foreign import prim "primFindExecutable" findExecutable :: IO Int

-- | The seconds for which the processor has run the program, or a negative number on a board.
foreign import prim "primCpuTime" cpuSeconds :: IO Double
