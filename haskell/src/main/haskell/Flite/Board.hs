-- | A board's registers, ports, clock and interrupts.
--
-- Where the devices are not there, as on a desktop, each write is shown on standard error, a read
-- gives what was last written, and no interrupt comes.
module Flite.Board
  ( -- * Ports
    Port, port, readPort, writePort, modifyPort
    -- * Registers
  , read8, read16, read32, write8, write16, write32
    -- * Time
  , microseconds
    -- * Interrupts
  , Interrupt, interrupt, awaitInterrupt
  ) where

import Base.Prim
import Base.Time (microseconds)
import Base.Waiting (Source (..), waitUntil)
import Data.Word

-- | A register of 32 bits that the board's profile names.
newtype Port = Port Int
  deriving (Eq)

newtype Interrupt = Interrupt Int
  deriving (Eq)

-- | Each takes a string literal, and the compiler puts the profile's number in place of the call.
port :: String -> Port
port _ = abort

interrupt :: String -> Interrupt
interrupt _ = abort

readPort :: Port -> IO Word32
readPort (Port number) = readNumbered number >>= \bits -> return $! fromIntegral bits

writePort :: Port -> Word32 -> IO ()
writePort (Port number) bits = writeNumbered number (fromIntegral bits)

-- | For a port that reads back what was written. No other task comes in between.
modifyPort :: Port -> (Word32 -> Word32) -> IO ()
modifyPort it f = readPort it >>= writePort it . f

-- | Each is one access of its width, at an address. None is ever dropped, repeated or reordered.
read8 :: Word32 -> IO Word8
read8 = reading 1

read16 :: Word32 -> IO Word16
read16 = reading 2

read32 :: Word32 -> IO Word32
read32 = reading 4

write8 :: Word32 -> Word8 -> IO ()
write8 = writing 1

write16 :: Word32 -> Word16 -> IO ()
write16 = writing 2

write32 :: Word32 -> Word32 -> IO ()
write32 = writing 4

reading :: Num a => Int -> Word32 -> IO a
reading width address =
  readRegister (fromIntegral address) width >>= \bits -> return $! fromIntegral bits

writing :: Integral a => Int -> Word32 -> a -> IO ()
writing width address bits = writeRegister (fromIntegral address) width (fromIntegral bits)

-- | Takes one interrupt that has been recorded, and waits if there is none.
awaitInterrupt :: Interrupt -> IO ()
awaitInterrupt (Interrupt number) = waitUntil Device ((/= 0) <$> takeInterrupt number)
