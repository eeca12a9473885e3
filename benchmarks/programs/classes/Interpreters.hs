{-# LANGUAGE GeneralizedNewtypeDeriving #-}

-- The meanings of a program: running it on a machine, printing it, and measuring it.
module Interpreters (Run (..), Plain, Metered, execute, meter, Printed (..), Shape (..)) where

import Control.Monad (unless)
import qualified Data.IntMap.Strict as IntMap
import Data.Monoid (Sum (..))
import Data.Semigroup (Max (..))
import Effects
import Language

class Monad m => Machine m where
  fetch :: Int -> m Int
  assign :: Int -> Int -> m ()
  output :: Int -> m ()

  tick :: m ()
  tick = pure ()

data Memory = Memory {slots :: !(IntMap.IntMap Int), outputs :: [Int]}

newtype Plain a = Plain (State Memory a) deriving (Functor, Applicative, Monad)

instance Machine Plain where
  fetch slot = Plain (inspect (IntMap.findWithDefault 0 slot . slots))
  assign slot n = Plain (update (\m -> m {slots = IntMap.insert slot n (slots m)}))
  output n = Plain (update (\m -> m {outputs = n : outputs m}))

execute :: Plain a -> (a, [Int])
execute (Plain action) = reverse . outputs <$> runState action (Memory IntMap.empty [])

-- Any machine, with a count of its operations and of its writes.
newtype Metered m a = Metered (Tally (Sum Int, Sum Int) m a) deriving (Functor, Applicative, Monad)

instance Machine m => Machine (Metered m) where
  fetch = Metered . lift . fetch
  assign slot n = Metered (note (0, 1) *> lift (assign slot n))
  output = Metered . lift . output
  tick = Metered (note (1, 0) *> lift tick)

meter :: Monad m => Metered m a -> m (Sum Int, Sum Int)
meter (Metered action) = total action

newtype Run m = Run {run :: m Int}

operate :: Machine m => (Int -> Int -> Int) -> Run m -> Run m -> Run m
operate f (Run a) (Run b) = Run $ do
  x <- a
  y <- b
  tick
  pure $! f x y

instance Machine m => Arithmetic (Run m) where
  literal = Run . pure
  add = operate (+)
  minus = operate (-)
  multiply = operate (*)
  remainder = operate mod

instance Machine m => Logic (Run m) where
  less = operate (\x y -> fromEnum (x < y))
  choose (Run condition) (Run yes) (Run no) = Run (condition >>= \n -> if n /= 0 then yes else no)

instance Machine m => Imperative (Run m) where
  load = Run . fetch
  store slot (Run value) = Run (value >>= \n -> n <$ assign slot n)
  emit (Run value) = Run (value >>= \n -> n <$ output n)
  andThen (Run a) (Run b) = Run (a >> b)
  while (Run condition) (Run body) = Run (0 <$ loop)
    where
      loop = condition >>= \n -> unless (n == 0) (body >> loop)

newtype Printed = Printed {printed :: ShowS}

instance Semigroup Printed where
  Printed a <> Printed b = Printed (a . b)

instance Monoid Printed where
  mempty = Printed id

form :: String -> [Printed] -> Printed
form name parts = text "(" <> text name <> foldMap (text " " <>) parts <> text ")"
  where
    text = Printed . showString

instance Arithmetic Printed where
  literal = Printed . shows
  add a b = form "+" [a, b]
  multiply a b = form "*" [a, b]
  remainder a b = form "%" [a, b]

instance Logic Printed where
  less a b = form "<" [a, b]
  choose a b c = form "if" [a, b, c]

instance Imperative Printed where
  load slot = form "get" [literal slot]
  store slot value = form "set" [literal slot, value]
  emit value = form "emit" [value]
  andThen a b = steps [a, b]
  while a b = form "while" [a, b]
  steps = form "do"

-- The number of nodes, and the depth.
newtype Shape = Shape (Sum Int, Max Int) deriving (Semigroup, Monoid)

node :: [Shape] -> Shape
node parts = Shape (size + 1, Max (1 + max 0 depth))
  where
    Shape (size, Max depth) = mconcat parts

instance Arithmetic Shape where
  literal _ = node []
  add a b = node [a, b]
  multiply = add
  remainder = add

instance Logic Shape where
  less = add
  choose a b c = node [a, b, c]

instance Imperative Shape where
  load = literal
  store _ = emit
  emit value = node [value]
  andThen = (<>)
  while = add
