-- Output, input, errors, and the ways in which a program can end.
--
-- There is no IO monad: output happens when its expression is evaluated. What Haskell types IO ()
-- has the value () here. Each such function says so in its own body, not at the end of a loop, so
-- that the optimiser sees it and drops the code that would show any other result of main.

-- Effects

emit, emitInt :: Int -> a -> a
emit c next = primEmit c `seq` next
emitInt n next = primEmitInt n `seq` next

st32 :: Int -> Int -> a -> a
st32 port value next = primStore port value `seq` next

ld32 :: Int -> b -> (Int -> a) -> a
ld32 port _ next = let value = primLoad port in value `seq` next value

-- Output

putChar :: Int -> IO ()
putChar c = primEmit c `seq` ()

putStr, putStrLn :: String -> IO ()
putStr text = primWrite text `seq` ()
putStrLn text = primWrite text `seq` putChar '\n'

print :: a -> IO ()
print x = (if primIsInteger x then primEmitInt x else primWrite (show x)) `seq` putChar '\n'

mapM_ :: (a -> IO ()) -> [a] -> IO ()
mapM_ action list = go list `seq` ()
  where
    go [] = 0
    go (x : xs) = case action x of () -> go xs

primWrite :: String -> Int
primWrite [] = 0
primWrite (c : cs) = primEmit c `seq` primWrite cs

-- Input

interact :: (String -> String) -> IO ()
interact respond = putStr (respond (primDecode primReadByte))

-- The rest of the input, given its first byte. No byte is read before its character is needed, and
-- what is not UTF-8 becomes U+FFFD.
primDecode :: Int -> String
primDecode byte
  | byte < 0 = []
  | byte < 0x80 = byte : primDecode primReadByte
  | byte < 0xC0 || byte >= 0xF8 = 0xFFFD : primDecode primReadByte
  | byte < 0xE0 = primDecodeMore 1 0x80 (byte .&. 0x1F) primReadByte
  | byte < 0xF0 = primDecodeMore 2 0x800 (byte .&. 0x0F) primReadByte
  | otherwise = primDecodeMore 3 0x10000 (byte .&. 0x07) primReadByte

-- Inside a sequence that lacks some bytes, and whose length is right only from "least" upwards.
primDecodeMore :: Int -> Int -> Int -> Int -> String
primDecodeMore missing least bits byte
  | byte .&. 0xC0 /= 0x80 = 0xFFFD : primDecode byte
  | missing > 1 = primDecodeMore (missing - 1) least code primReadByte
  | code < least || code > 0x10FFFF || code .&. 0x1FF800 == 0xD800 = 0xFFFD : primDecode primReadByte
  | otherwise = code : primDecode primReadByte
  where code = bits `shiftL` 6 .|. byte .&. 0x3F

-- Errors

-- What "error" stands for. The message is evaluated in full before any of it is written, since it
-- may hold a fault or output of its own.
primError :: String -> String -> a
primError place message = settle message `seq` complain place `seq` complain message `seq` primAbort
  where
    settle [] = 0
    settle (c : cs) = (c == 0) `seq` settle cs
    complain [] = 0
    complain (c : cs) = primComplain c `seq` complain cs

-- Endings. One of these is applied to main, and gives main's value if that is an integer, else 0.
-- None needs a value after it has begun to show it, so a long list is collected as it is written.

primRunAuto, primRunAlways, primRunNever :: a -> Int
primRunAuto result
  | primTagOf result >= 0, () <- result = 0
  | primHasWritten == 0 = primRunAlways result
  | otherwise = primRunNever result
primRunAlways result
  | primIsInteger result = primEmitInt result `seq` primEmit '\n' `seq` result
  | otherwise = primWrite (show result) `seq` primEmit '\n' `seq` 0
primRunNever result = if primIsInteger result then result else 0

-- York's command line: its interpreter, the same with -v, and its C.
primRunYork, primRunYorkVerbose, primRunYorkC :: a -> Int
primRunYork result = result `seq` primEmit '\n' `seq` primRunNever result
primRunYorkVerbose result = primRunAlways result
primRunYorkC result = if primPrintsResult == 0 then primRunNever result else primRunAlways result
