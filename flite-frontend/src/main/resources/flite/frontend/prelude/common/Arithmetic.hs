-- Arithmetic that needs no more of a number than its operators.

subtract :: Num a => a -> a -> a
subtract a b = b - a

gcd, lcm :: Integral a => a -> a -> a
gcd a b = if b == 0 then abs a else gcd b (a `rem` b)
lcm a b
  | b == 0 || a == 0 = 0
  | otherwise = abs (a `quot` gcd a b * b)
