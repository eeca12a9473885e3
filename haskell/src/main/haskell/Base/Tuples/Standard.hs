{-# LANGUAGE CPP #-}

-- | The instances that the report gives to tuples of two to fifteen components, and how @()@ is read.
module Base.Tuples.Standard () where

import Base.Lex (past)
import Data.Ix (Ix)

-- Each gives a context, a list of expressions or, with nothing for F, the components themselves.
#define EACH2(F) F a, F b
#define EACH3(F) EACH2(F), F c
#define EACH4(F) EACH3(F), F d
#define EACH5(F) EACH4(F), F e
#define EACH6(F) EACH5(F), F f
#define EACH7(F) EACH6(F), F g
#define EACH8(F) EACH7(F), F h
#define EACH9(F) EACH8(F), F i
#define EACH10(F) EACH9(F), F j
#define EACH11(F) EACH10(F), F k
#define EACH12(F) EACH11(F), F l
#define EACH13(F) EACH12(F), F m
#define EACH14(F) EACH13(F), F n
#define EACH15(F) EACH14(F), F o

-- Each reads the components after the first.
#define REST2 comma
#define REST3 comma . REST2
#define REST4 comma . REST3
#define REST5 comma . REST4
#define REST6 comma . REST5
#define REST7 comma . REST6
#define REST8 comma . REST7
#define REST9 comma . REST8
#define REST10 comma . REST9
#define REST11 comma . REST10
#define REST12 comma . REST11
#define REST13 comma . REST12
#define REST14 comma . REST13
#define REST15 comma . REST14

#define INSTANCES(EACH, REST, CONSTRUCTOR) \
deriving instance (EACH(Eq)) => Eq (EACH()); \
deriving instance (EACH(Ord)) => Ord (EACH()); \
deriving instance (EACH(Bounded)) => Bounded (EACH()); \
instance (EACH(Show)) => Show (EACH()) where { showsPrec _ (EACH()) = showTuple [EACH(shows)] }; \
instance (EACH(Read)) => Read (EACH()) where { readsPrec _ = closing (REST $ open CONSTRUCTOR) }

instance Read () where
  readsPrec _ = closing (\s -> [((), t) | t <- past '(' s])

INSTANCES(EACH2, REST2, (,))
INSTANCES(EACH3, REST3, (,,))
INSTANCES(EACH4, REST4, (,,,))
INSTANCES(EACH5, REST5, (,,,,))
INSTANCES(EACH6, REST6, (,,,,,))
INSTANCES(EACH7, REST7, (,,,,,,))
INSTANCES(EACH8, REST8, (,,,,,,,))
INSTANCES(EACH9, REST9, (,,,,,,,,))
INSTANCES(EACH10, REST10, (,,,,,,,,,))
INSTANCES(EACH11, REST11, (,,,,,,,,,,))
INSTANCES(EACH12, REST12, (,,,,,,,,,,,))
INSTANCES(EACH13, REST13, (,,,,,,,,,,,,))
INSTANCES(EACH14, REST14, (,,,,,,,,,,,,,))
INSTANCES(EACH15, REST15, (,,,,,,,,,,,,,,))

-- "Base.Ix" has quicker instances for pairs and triples.
#define INDEX(EACH) deriving instance (EACH(Ix)) => Ix (EACH())

INDEX(EACH4)
INDEX(EACH5)
INDEX(EACH6)
INDEX(EACH7)
INDEX(EACH8)
INDEX(EACH9)
INDEX(EACH10)
INDEX(EACH11)
INDEX(EACH12)
INDEX(EACH13)
INDEX(EACH14)
INDEX(EACH15)

-- | One copy serves every type of tuple that a program shows.
{-# NOINLINE showTuple #-}
showTuple :: [ShowS] -> ShowS
showTuple components rest = go '(' components
  where
    go _ [] = ')' : rest
    go before (component : others) = before : component (go ',' others)

-- | Reads an opening bracket and the first component of a tuple.
open :: Read a => (a -> b) -> ReadS b
open f s = [(f x, u) | t <- past '(' s, (x, u) <- reads t]

-- | Goes on to read one more component.
comma :: Read a => ReadS (a -> b) -> ReadS b
comma start s = [(f x, v) | (f, t) <- start s, u <- past ',' t, (x, v) <- reads u]

closing :: ReadS a -> ReadS a
closing components = readParen False (\s -> [(x, u) | (x, t) <- components s, u <- past ')' t])
