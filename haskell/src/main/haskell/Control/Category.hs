-- | Things that compose as functions do.
module Control.Category (Category (..), (<<<), (>>>)) where

import qualified Base.Function as Function
import Prelude ()

infixr 9 .
infixr 1 <<<, >>>

class Category cat where
  id :: cat a a
  (.) :: cat b c -> cat a b -> cat a c

instance Category (->) where
  id = Function.id
  (.) = (Function..)

(<<<) :: Category cat => cat b c -> cat a b -> cat a c
later <<< sooner = later . sooner

(>>>) :: Category cat => cat a b -> cat b c -> cat a c
sooner >>> later = later . sooner
