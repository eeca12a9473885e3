-- | The time for which the processor has run the program, in picoseconds.
module System.CPUTime (getCPUTime, cpuTimePrecision) where

import Base.IOError
import Base.Prim (cpuSeconds)

getCPUTime :: IO Integer
getCPUTime = do
  seconds <- cpuSeconds
  if seconds < 0
    then ioError (plainError IllegalOperation "getCPUTime" "there is no clock")
    else return $! round (seconds * 1e6) * cpuTimePrecision

cpuTimePrecision :: Integer
cpuTimePrecision = 1000000
