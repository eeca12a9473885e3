-- While the thunk runs, it must not keep the head of the list that it captured.
summary xs = Just (last xs)

main = print (map (summary . enumFromTo 1) [1000000, 2])

-- engines: direct template
-- flags: --heap 32K --stack 4K
-- out: [Just 1000000,Just 2]
