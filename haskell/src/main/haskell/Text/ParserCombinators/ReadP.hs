-- | Parser combinators that find every reading of a text. Those that repeat gather their results
-- backwards, so that offering one more reading takes constant time.
module Text.ParserCombinators.ReadP
  ( ReadP, get, look, (+++), (<++), gather, pfail, eof, satisfy, char, string
  , munch, munch1, skipSpaces, choice, count, between, option, optional
  , many, many1, skipMany, skipMany1, sepBy, sepBy1, endBy, endBy1
  , chainr, chainl, chainl1, chainr1, manyTill, ReadS, readP_to_S, readS_to_P
  ) where

import Base.Read.Process
import Control.Monad (guard, mfilter, replicateM, void)
import Data.Char (isSpace)
import Data.List (isPrefixOf)

-- Characters

eof :: ReadP ()
eof = look >>= guard . null

satisfy :: (Char -> Bool) -> ReadP Char
satisfy wanted = mfilter wanted get

char :: Char -> ReadP Char
char c = satisfy (c ==)

string :: String -> ReadP String
string wanted = look >>= \text -> if wanted `isPrefixOf` text then passing wanted else pfail

-- | Unlike 'many', these have only the longest reading.
munch, munch1 :: (Char -> Bool) -> ReadP String
munch wanted = look >>= passing . takeWhile wanted
munch1 wanted = (:) <$> satisfy wanted <*> munch wanted

skipSpaces :: ReadP ()
skipSpaces = void (munch isSpace)

passing :: String -> ReadP String
passing seen = seen <$ skip (length seen)

-- Choices and sequences

choice :: [ReadP a] -> ReadP a
choice = foldr (+++) pfail

option :: a -> ReadP a -> ReadP a
option x parser = parser +++ return x

optional :: ReadP a -> ReadP ()
optional parser = option () (void parser)

count :: Int -> ReadP a -> ReadP [a]
count = replicateM

between :: ReadP open -> ReadP close -> ReadP a -> ReadP a
between open close parser = open *> parser <* close

-- Repetition

many, many1 :: ReadP a -> ReadP [a]
many item = manyAfter [] item
many1 item = item >>= \x -> manyAfter [x] item

manyAfter :: [a] -> ReadP a -> ReadP [a]
manyAfter found item = return (reverse found) +++ (item >>= \x -> manyAfter (x : found) item)

skipMany, skipMany1 :: ReadP a -> ReadP ()
skipMany item = return () +++ skipMany1 item
skipMany1 item = item >> skipMany item

sepBy, sepBy1, endBy, endBy1 :: ReadP a -> ReadP sep -> ReadP [a]
sepBy item separator = option [] (sepBy1 item separator)
sepBy1 item separator = item >>= \x -> manyAfter [x] (separator >> item)
endBy item separator = many (item <* separator)
endBy1 item separator = many1 (item <* separator)

manyTill :: ReadP a -> ReadP end -> ReadP [a]
manyTill item end = go []
  where go found = (reverse found <$ end) <++ (item >>= \x -> go (x : found))

chainl, chainr :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainl item operator none = option none (chainl1 item operator)
chainr item operator none = option none (chainr1 item operator)

chainl1, chainr1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a
chainl1 item operator = item >>= go
  where go x = option x (operator >>= \f -> item >>= go . f x)
chainr1 item operator = go id
  where go outer = item >>= \x -> option (outer x) (operator >>= \f -> go (outer . f x))
