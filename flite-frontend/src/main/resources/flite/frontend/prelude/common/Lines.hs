-- Lines and words.

lines, words :: String -> [String]
lines [] = []
lines text = line : lines (drop 1 rest)
  where (line, rest) = break (== '\n') text
words text = case dropWhile isSpace text of
  [] -> []
  start -> let (word, rest) = break isSpace start in word : words rest

unlines, unwords :: [String] -> String
unlines [] = []
unlines (line : rest) = line ++ '\n' : unlines rest
unwords [] = []
unwords (word : rest) = word ++ (if null rest then [] else ' ' : unwords rest)
