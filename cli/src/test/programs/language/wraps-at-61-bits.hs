largest = 1152921504606846975

main = print
  ( [largest + 1, largest * largest, negate (largest + 1), maxBound - largest]
  , [op minBound (-1) | op <- [div, mod, quot, rem]]
  , [shiftL 1 n | n <- [59, 60, 61, 64, 1000]], [shiftR n 1000 | n <- [largest, -1]] )

-- not Haskell: its Int has 64 bits
-- flags: --word-size 64
-- out: ([-1152921504606846976,1,-1152921504606846976,0],[-1152921504606846976,0,-1152921504606846976,0],[576460752303423488,-1152921504606846976,0,0,0],[0,-1])
