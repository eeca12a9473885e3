-- | Parsers that read the input once, with all their alternatives in step.
--
-- A parser is a 'Process' that asks for one character at a time, and a choice is one process that
-- feeds each character to both sides. So nothing backtracks, and shorter readings come first. The
-- idea is that of Koen Claessen's "Parallel Parsing Processes".
module Base.Read.Process
  ( ReadP, get, look, pfail, (+++), (<++), gather, skip, readP_to_S, readS_to_P
  ) where

import Base.Monad
import Control.Monad (liftM, liftM2)

infixr 5 +++, <++

data Process a
  = Next (Char -> Process a)
  | Peek (String -> Process a)
  | Found a (Process a)
  | Stuck
    -- | What a 'ReadS' found by running ahead, with the text that each reading left. Never empty.
  | Finished [(a, String)]

finished :: [(a, String)] -> Process a
finished readings = if null readings then Stuck else Finished readings

run :: Process a -> ReadS a
run process text = case process of
  Next feed | c : rest <- text -> run (feed c) rest
  Peek feed -> run (feed text) text
  Found x others -> (x, text) : run others text
  Finished readings -> readings
  _ -> []

-- | The order of the equations is the order of readings that end at the same place.
merge :: Process a -> Process a -> Process a
merge (Next f) (Next g) = Next (\c -> merge (f c) (g c))
merge (Found x p) q = Found x (merge p q)
merge p (Found x q) = Found x (merge p q)
merge Stuck q = q
merge p Stuck = p
merge (Finished xs) (Finished ys) = Finished (xs ++ ys)
merge (Finished xs) q = Peek (\text -> Finished (xs ++ run q text))
merge p (Finished ys) = Peek (\text -> Finished (run p text ++ ys))
merge p q = Peek (\text -> merge (peeked p text) (peeked q text))

peeked :: Process a -> String -> Process a
peeked (Peek feed) text = feed text
peeked process _ = process

-- | Goes on from each result of a process.
andThen :: Process a -> (a -> Process b) -> Process b
andThen process next = case process of
  Next feed -> Next (\c -> feed c `andThen` next)
  Peek feed -> Peek (\text -> feed text `andThen` next)
  Found x others -> merge (next x) (others `andThen` next)
  Stuck -> Stuck
  Finished readings -> finished [after | (x, rest) <- readings, after <- run (next x) rest]

-- | Is handed what follows it, so that a sequence costs the same however it is bracketed.
newtype ReadP a = ReadP {before :: forall b. (a -> Process b) -> Process b}

alone :: ReadP a -> Process a
alone parser = parser `before` (`Found` Stuck)

instance Functor ReadP where
  fmap = liftM

instance Applicative ReadP where
  pure x = ReadP ($ x)
  liftA2 = liftM2
  (*>) = (>>)

instance Monad ReadP where
  parser >>= f = ReadP (\next -> parser `before` \x -> f x `before` next)

instance MonadFail ReadP where
  fail _ = pfail

instance Alternative ReadP where
  empty = pfail
  (<|>) = (+++)

instance MonadPlus ReadP

get :: ReadP Char
get = ReadP Next

look :: ReadP String
look = ReadP Peek

pfail :: ReadP a
pfail = ReadP (const Stuck)

-- | Passes characters that 'look' has seen.
skip :: Int -> ReadP ()
skip count = ReadP (go count)
  where go n next = if n <= 0 then next () else Next (\_ -> go (n - 1) next)

(+++) :: ReadP a -> ReadP a -> ReadP a
one +++ other = ReadP (\next -> merge (one `before` next) (other `before` next))

-- | Runs the first parser ahead, as far as its first result, and takes the second if it has none.
(<++) :: ReadP a -> ReadP a -> ReadP a
preferred <++ other = look >>= probe 0 (alone preferred)
  where
    probe !taken process text = case process of
      Next feed | c : rest <- text -> probe (taken + 1) (feed c) rest
      Peek feed -> probe taken (feed text) text
      Found _ _ -> skip taken >> ReadP (andThen process)
      Finished _ -> ReadP (andThen process)
      _ -> other

-- | Also gives the text that the parser read.
gather :: ReadP a -> ReadP (String, a)
gather parser = ReadP $ \next ->
  let watch seen process = case process of
        Next feed -> Next (\c -> watch (c : seen) (feed c))
        Peek feed -> Peek (watch seen . feed)
        Found x others -> merge (next (reverse seen, x)) (watch seen others)
        Stuck -> Stuck
        Finished readings -> Peek $ \text ->
          let upTo rest = reverse seen ++ take (length text - length rest) text
          in Finished [((upTo rest, x), rest) | (x, rest) <- readings] `andThen` next
  in watch [] (alone parser)

readP_to_S :: ReadP a -> ReadS a
readP_to_S parser = run (alone parser)

readS_to_P :: ReadS a -> ReadP a
readS_to_P reader = ReadP (\next -> Peek (\text -> finished (reader text) `andThen` next))
