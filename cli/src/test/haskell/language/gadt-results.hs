{-# LANGUAGE GADTs #-}
-- The type of a match on a GADT may be settled only by what comes after it.
data Ask a where
  Say :: String -> Ask ()
  Size :: Ask Int

answer :: Ask a -> IO a
answer ask = do
  result <- case ask of
    Say text -> putStrLn text
    Size -> return 7
  putStrLn "answered"
  return result

andThen :: Ask a -> (a -> b) -> b
andThen ask next = (flip ($)) (case ask of Say _ -> (); Size -> 1) next

main :: IO ()
main = do
  answer (Say "hello")
  answer Size >>= print
  print (Size `andThen` succ)

-- out: hello
-- out: answered
-- out: answered
-- out: 7
-- out: 2
