main = putStrLn "before" `seq` length (let xs = [1 ..] in xs ++ xs)

-- engines: direct template
-- flags: --heap 64K
-- out: before
-- exit: 4
-- err: out of heap
-- err: 64K
