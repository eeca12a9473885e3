main = emit 'a' 1 `seq` case emit 'b' True of
  _ -> case emit 'c' False of
    True -> done
    False -> (emit 'd' 5 * 0) `seq` (emit 'e' False && emit 'f' True) `seq` done
  where done = putStrLn "."

-- out: acde.
