-- Every basic type passes to C and back, and C calls Haskell through exports and wrappers.
import Control.Concurrent
import Control.Monad
import Data.Int
import Data.Word
import Foreign.C.Types
import Foreign.Ptr
import System.Mem

newtype Level = Level Int32

foreign import ccall unsafe collect
  :: Int8 -> Word8 -> Int16 -> Word16 -> Level -> Word32 -> Int64 -> Int64
foreign import ccall "static stdint.h fault" narrow :: Int32 -> Int8
foreign import ccall "all_ones" allOnes :: IO Word32
foreign import ccall "port_write" highLetter :: CChar
foreign import ccall mix :: Float -> Double -> Bool -> Double
foreign import ccall unsafe halve :: Float -> IO Float
foreign import ccall "is_odd" isOdd :: Char -> Bool
foreign import ccall "next_letter" nextLetter :: Char -> Char
foreign import ccall "&input" input :: Ptr Int32
foreign import ccall "&add_ten" addTen :: FunPtr (Int32 -> IO Int32)
foreign import ccall "dynamic" through :: FunPtr (Int32 -> IO Int32) -> Int32 -> IO Int32
foreign import ccall "wrapper" wrap :: (Int32 -> IO Int32) -> IO (FunPtr (Int32 -> IO Int32))
foreign import ccall twice :: FunPtr (Int32 -> IO Int32) -> Int32 -> IO Int32
foreign import ccall "call_exports" callExports :: Int32 -> IO Word64

foreign export ccall update :: Word64 -> Double -> Int8 -> Word64
foreign export ccall "stop" announce :: IO ()

update :: (Num a, RealFrac b) => a -> b -> Int8 -> a
update total factor step = total * fromIntegral (truncate (factor * 4) :: Int) + fromIntegral step

announce :: IO ()
announce = performGC >> putStrLn "stop"

main :: IO ()
main = do
  print (collect (-128) 255 (-32768) 65535 (Level minBound) maxBound (-2 ^ (40 :: Int)))
  print (narrow 200, mix 1.5 0.25 True, mix 1.5 0.25 False, map isOdd "ab", nextLetter '\x1F600')
  allOnes >>= print . (,) highLetter
  halve 3 >>= print
  through addTen 1 >>= print
  twice addTen 1 >>= print
  callExports 15 >>= print

  nested <- wrap (\n -> performGC >> twice addTen (n * 2))
  twice nested 1 >>= print
  through nested 2 >>= print

  waiting <- wrap (\n -> n <$ (threadDelay 10000 >> putStrLn "called back"))
  victim <- forkIO (through waiting 0 >> threadDelay 600000000)
  threadDelay 1000 >> killThread victim >> threadDelay 30000

  -- The first call back is ready to return before the second, which lies above it on C's stack.
  [first, second, done] <- replicateM 3 newEmptyMVar
  early <- wrap (\n -> n <$ takeMVar first)
  late <- wrap (\n -> putMVar first 0 >> yield >> yield >> (+ n) <$> takeMVar second)
  _ <- forkIO (through early 100 >>= putMVar done)
  _ <- forkIO (threadDelay 1000 >> through late 200 >>= putMVar done)
  threadDelay 20000 >> putMVar second 1
  replicateM 2 (takeMVar done) >>= print . sum

-- flags: $HERE/foreign-types.c
-- engines: direct
-- out: -1097364111235
-- out: (-56,1.75,1.25,[True,False],'\128513')
-- out: (-56,4294967295)
-- out: 1.5
-- out: 11
-- out: 21
-- out: stop
-- out: 888888888888889
-- out: 64
-- out: 24
-- out: called back
-- out: 301
