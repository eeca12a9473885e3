-- | The class 'Read', and its instances for the Prelude's types.
--
-- A bracket or a comma is always a lexeme by itself, so these parsers match it as a character. That
-- keeps 'lex', and the tables of Unicode behind it, out of a program that reads only numbers.
module Base.Read (Read (..), ReadS, reads, read, readParen, lex, readsBracketed) where

import Base.Lex
import Base.Read.Literal
import Base.Read.Number
import Text.ParserCombinators.ReadPrec (ReadPrec, minPrec, readPrec_to_S, readS_to_Prec)

type ReadS a = String -> [(a, String)]

class Read a where
  readsPrec :: Int -> ReadS a
  readsPrec context = readPrec_to_S readPrec context

  readList :: ReadS [a]
  readList = readsBracketed

  readPrec :: ReadPrec a
  readPrec = readS_to_Prec readsPrec

  readListPrec :: ReadPrec [a]
  readListPrec = readS_to_Prec readsAnyList

reads :: Read a => ReadS a
reads = readsPrec 0

read :: Read a => String -> a
read s = case wholeParses (reads s) of
  [x] -> x
  [] -> error "Prelude.read: no parse"
  _ -> error "Prelude.read: ambiguous parse"

readParen :: Bool -> ReadS a -> ReadS a
readParen required parser = if required then enclosed else optional
  where
    optional s = parser s ++ enclosed s
    enclosed s = [(x, v) | t <- past '(' s, (x, u) <- optional t, v <- past ')' u]

-- | A function of both arguments, so that a constant which holds it is known to the optimiser.
readsAnyList :: Read a => Int -> ReadS [a]
readsAnyList _ text = readList text

readsBracketed :: Read a => ReadS [a]
readsBracketed = readParen False (listOf reads)

listOf :: ReadS a -> ReadS [a]
listOf element s = [list | t <- past '[' s, list <- [([], u) | u <- past ']' t] ++ elements [] t]
  where
    -- An element that has only one reading takes no stack.
    elements before t = case element t of
      [only] -> after before only
      readings -> concatMap (after before) readings
    after before (x, t) = case skipSpaces t of
      ',' : u -> elements (x : before) u
      ']' : u -> [(reverse (x : before), u)]
      _ -> []

instance Read Int where
  readsPrec _ = signedNumber (wholeNumber (accumulate 0))

instance Read Word where
  readsPrec _ = signedNumber (wholeNumber (accumulate 0))

instance Read Integer where
  readsPrec _ = signedNumber (wholeNumber longDigits)

instance Read Double where
  readsPrec _ = signedNumber floatingNumber

instance Read Float where
  readsPrec _ = signedNumber floatingNumber

instance Read Char where
  readsPrec _ = readParen False (scanned charLiteral)
  readList = readParen False (\s -> scanned stringLiteral s ++ listOf reads s)

instance Read a => Read [a] where
  readsPrec _ = readPrec_to_S readListPrec minPrec

deriving instance Read Bool
deriving instance Read Ordering
deriving instance Read a => Read (Maybe a)
deriving instance (Read a, Read b) => Read (Either a b)
