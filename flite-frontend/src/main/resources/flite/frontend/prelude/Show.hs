-- Showing any value, lazily, as Haskell's derived Show would.
--
-- Every program whose result may be data carries this code, so it is written to be small.

-- What the compiler's primDescribe says of a constructor: its name, its precedence if it was
-- declared infix (else -1), and its fields.
data PrimDescription = PrimDescription String Int [a]

show :: a -> String
show x = showsPrec 0 x []

showsPrec :: Int -> a -> String -> String
showsPrec context x rest
  | tag == -1 =
      if x >= 0 then primDigits (0 - x) rest
      else if context > 6 then '(' : showsPrec 0 x (')' : rest)
      else '-' : primDigits x rest
  | tag < 0 = "<function>" ++ rest
  | otherwise = case x of
      [] -> "[]" ++ rest
      y : ys -> '[' : showsPrec 0 y (primShowItems ys ']' rest)
      (y, z) -> '(' : showsPrec 0 y (primShowItems [z] ')' rest)
      _ -> primShowConstructor context (primDescribe tag x) rest
  where tag = primTagOf x

-- Takes the number negated, since the least integer has no positive twin.
primDigits :: Int -> String -> String
primDigits n rest = if higher == 0 then digits else primDigits higher digits
  where
    higher = n `quot` 10
    digits = '0' + higher * 10 - n : rest

-- The items after the first. Without types a list can end in anything, which shows as [1,2|3].
primShowItems :: [a] -> Int -> String -> String
primShowItems items close rest
  | primTagOf items >= 0, [] <- items = close : rest
  | primTagOf items >= 0, y : ys <- items = ',' : showsPrec 0 y (primShowItems ys close rest)
  | otherwise = '|' : showsPrec 0 items (close : rest)

primShowConstructor :: Int -> PrimDescription -> String -> String
primShowConstructor context description@(PrimDescription name precedence fields) rest = case fields of
  [] -> prefix rest
  first : others
    | initial == '(' -> '(' : showsPrec 0 first (primShowItems others ')' rest)
    | context > (if precedence < 0 then 10 else precedence) ->
        '(' : primShowConstructor 0 description (')' : rest)
    | precedence < 0 -> prefix (primShowFields 11 fields rest)
    | otherwise ->
        showsPrec (precedence + 1) first (' ' : operator (primShowFields (precedence + 1) others rest))
  where
    initial = head name
    prefix after = if initial == ':' then '(' : name ++ ')' : after else name ++ after
    operator after = if initial == ':' then name ++ after else '`' : name ++ '`' : after

primShowFields :: Int -> [a] -> String -> String
primShowFields _ [] rest = rest
primShowFields context (x : xs) rest = ' ' : showsPrec context x (primShowFields context xs rest)
