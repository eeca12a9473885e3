-- | Collecting garbage on request.
module System.Mem (performGC, performMajorGC, performMinorGC) where

import Base.Prim (collect)

performGC, performMajorGC, performMinorGC :: IO ()
performGC = performMajorGC
performMajorGC = collect 1
performMinorGC = collect 0
