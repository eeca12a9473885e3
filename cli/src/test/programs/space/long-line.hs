-- One line is far longer than the heap, and the rest of the text waits in a selector.
main = print (map length (lines (replicate 500000 'x' ++ "\nab")))

-- engines: direct template
-- flags: --heap 32K --stack 4K
-- out: [500000,2]
