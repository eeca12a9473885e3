-- | Types as values. The compiler makes an instance for each type, from 'namedType' and
-- 'appliedType'.
module Base.Typeable
  ( Typeable, TypeRep (..), TyCon (..), typeRep, typeOf, cast
  ) where

import Base.Prim (unsafeCoerce)
import Data.List (intersperse)

data TypeRep = TypeRep TyCon [TypeRep]
  deriving (Eq, Ord)

-- | The name with its module, and without.
data TyCon = TyCon String String

instance Eq TyCon where
  TyCon a _ == TyCon b _ = a == b

instance Ord TyCon where
  compare (TyCon a _) (TyCon b _) = compare a b

newtype Tag a = Tag TypeRep

class Typeable a where
  tag :: Tag a

namedType :: String -> String -> Tag a
namedType key name = Tag (TypeRep (TyCon key name) [])

appliedType :: Tag f -> Tag a -> Tag b
appliedType (Tag (TypeRep con earlier)) (Tag argument) = Tag (TypeRep con (earlier ++ [argument]))

typeRep :: forall proxy a. Typeable a => proxy a -> TypeRep
typeRep _ = case tag :: Tag a of Tag rep -> rep

typeOf :: forall a. Typeable a => a -> TypeRep
typeOf _ = typeRep (Nothing :: Maybe a)

cast :: forall a b. (Typeable a, Typeable b) => a -> Maybe b
cast x = if typeOf x == typeRep (Nothing :: Maybe b) then Just (unsafeCoerce x) else Nothing

instance Show TyCon where
  showsPrec _ (TyCon _ name) = showString (if name == "->" then "FUN" else name)

instance Show TypeRep where
  showsPrec precedence (TypeRep con@(TyCon _ name) arguments) = case (name, arguments) of
    (_, []) -> shows con
    ("[]", [element]) -> showChar '[' . shows element . showChar ']'
    ("->", [from, to]) ->
      showParen (precedence > 8) (showsPrec 9 from . showString " -> " . showsPrec 8 to)
    ('(' : commas, _) | length commas == length arguments ->
      showParen True (joined ',' (map (showsPrec 10) arguments))
    _ -> showParen (precedence > 9) (joined ' ' (shows con : map (showsPrec 10) arguments))
    where
      joined separator = foldr (.) id . intersperse (showChar separator)
