-- | Collecting garbage on request.
module System.Mem (performGC, performMajorGC, performMinorGC) where

import Base.Finalisers (collectAndFinalise)
import Base.Prim (collect, ifFinalising)

performGC, performMajorGC, performMinorGC :: IO ()
performGC = performMajorGC
performMajorGC = ifFinalising collectAndFinalise (collect 1)
performMinorGC = collect 0
