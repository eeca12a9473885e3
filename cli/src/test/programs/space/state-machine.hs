data State = State !Int !Int

step (State a b) x = State b ((a + b + x) `mod` 1000)

main = case foldl' step (State 0 1) (take 500000 (cycle [0, 0])) of
  State a b -> print (a, b)

-- engines: direct template
-- flags: --heap 32K --stack 4K
-- out: (125,626)
