-- | Parsers that know the precedence of the operator around them.
module Text.ParserCombinators.ReadPrec
  ( ReadPrec, Prec, minPrec, lift, prec, step, reset, get, look, (+++), (<++), pfail, choice
  , readPrec_to_P, readP_to_Prec, readPrec_to_S, readS_to_Prec
  ) where

import Base.Monad
import Base.Read.Process (ReadP, readP_to_S, readS_to_P)
import qualified Base.Read.Process as ReadP
import Control.Monad (liftM, liftM2)

type Prec = Int

-- | A 'ReadS' stays as it is until it meets a combinator. The defaults of 'Read' convert to and
-- fro, and this lets the optimiser cancel that, leaving 'ReadP' out of a program that only reads.
data ReadPrec a = Plain (Prec -> ReadS a) | Combined (Prec -> ReadP a)

readS_to_Prec :: (Int -> ReadS a) -> ReadPrec a
readS_to_Prec = Plain

readP_to_Prec :: (Int -> ReadP a) -> ReadPrec a
readP_to_Prec = Combined

readPrec_to_S :: ReadPrec a -> Int -> ReadS a
readPrec_to_S (Plain reader) context = reader context
readPrec_to_S (Combined parser) context = readP_to_S (parser context)

readPrec_to_P :: ReadPrec a -> Int -> ReadP a
readPrec_to_P (Plain reader) context = readS_to_P (reader context)
readPrec_to_P (Combined parser) context = parser context

lift :: ReadP a -> ReadPrec a
lift parser = Combined (const parser)

instance Functor ReadPrec where
  fmap = liftM

instance Applicative ReadPrec where
  pure x = lift (pure x)
  liftA2 = liftM2

instance Monad ReadPrec where
  parser >>= f =
    Combined (\context -> readPrec_to_P parser context >>= \x -> readPrec_to_P (f x) context)

instance MonadFail ReadPrec where
  fail _ = pfail

instance Alternative ReadPrec where
  empty = pfail
  (<|>) = (+++)

instance MonadPlus ReadPrec

-- Precedence

minPrec :: Prec
minPrec = 0

-- | Fails in a context that binds more tightly.
prec :: Prec -> ReadPrec a -> ReadPrec a
prec own parser =
  Combined (\context -> if context <= own then readPrec_to_P parser own else ReadP.pfail)

step, reset :: ReadPrec a -> ReadPrec a
step parser = Combined (\context -> readPrec_to_P parser (context + 1))
reset parser = lift (readPrec_to_P parser minPrec)

-- As in ReadP

get :: ReadPrec Char
get = lift ReadP.get

look :: ReadPrec String
look = lift ReadP.look

pfail :: ReadPrec a
pfail = lift ReadP.pfail

(+++), (<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
one +++ other = Combined (liftA2 (ReadP.+++) (readPrec_to_P one) (readPrec_to_P other))
one <++ other = Combined (liftA2 (ReadP.<++) (readPrec_to_P one) (readPrec_to_P other))

choice :: [ReadPrec a] -> ReadPrec a
choice = foldr (+++) pfail
