main = putStr "a" >> putChar 'b' >> putStrLn "" >> mapM_ print [Just 1, Nothing] >> print (-2) >> interact reverse'
  where reverse' = unlines . map reverse . lines

-- input: aé→🙂
-- input:
-- input: z
-- out: ab
-- out: Just 1
-- out: Nothing
-- out: -2
-- out: 🙂→éa
-- out:
-- out: z
