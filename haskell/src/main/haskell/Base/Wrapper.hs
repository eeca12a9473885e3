-- | Showing and reading a newtype with a field as if the field had no name: @Identity 3@.
module Base.Wrapper (showsWrapped, readsWrapped) where

showsWrapped :: Show a => String -> Int -> a -> ShowS
showsWrapped name context x =
  showParen (context > 10) (showString name . showChar ' ' . showsPrec 11 x)

readsWrapped :: Read a => String -> (a -> b) -> Int -> ReadS b
readsWrapped name wrap context = readParen (context > 10) $ \text ->
  [(wrap x, rest) | (word, field) <- lex text, word == name, (x, rest) <- readsPrec 11 field]
