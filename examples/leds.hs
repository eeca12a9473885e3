-- A light that sweeps to and fro over eight LEDs, for ever. Port 2 has them on microblaze-64k:
--
--   flite run --board microblaze-64k leds.hs
import Data.Bits (shiftL)

sweep = cycle [1 `shiftL` led | led <- [0 .. 7] ++ [6, 5 .. 1]]

-- There is no clock, so time is passed by reading the port again and again.
pause 0 next = next
pause n next = ld32 2 0 (\_ -> pause (n - 1) next)

main = foldr (\lights next -> st32 2 lights (pause 100000 next)) () sweep
