-- The caller waits for last, and has no more use for the list.
after xs n = case last xs of
  0 -> n
  m -> m + after [0] n

main = print (after [1 .. 1000000] 1)

-- engines: direct template
-- flags: --heap 32K --stack 4K
-- out: 1000001
