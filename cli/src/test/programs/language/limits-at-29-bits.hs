main = print
  ( [minBound, maxBound, abs minBound, 16384 * 16384, 2 ^ 29, finiteBitSize 0, popCount (-1)]
  , [op minBound (-1) | op <- [div, mod, quot, rem]]
  , [shiftL 1 n | n <- [27, 28, 29, 32, 1000]], [shiftR n 32 | n <- [maxBound, minBound]]
  , [maxBound - 1 ..], [minBound, 0 ..] )

-- not Haskell: its Int has 64 bits
-- flags: --word-size 32
-- out: ([-268435456,268435455,-268435456,-268435456,0,29,29],[-268435456,0,-268435456,0],[134217728,-268435456,0,0,0],[0,-1],[268435454,268435455],[-268435456,0])
