text n = concat (replicate n "one two\nthree\n")

main = print (length (words (unlines (lines (text 50000)))))

-- engines: direct template
-- flags: --heap 32K --stack 4K
-- out: 150000
