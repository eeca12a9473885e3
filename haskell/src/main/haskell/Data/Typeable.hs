{-# LANGUAGE GADTs #-}

-- | Comparing types at run time, and casts that are safe. Every type is an instance.
module Data.Typeable
  ( Typeable, typeOf, typeRep, Proxy (..), (:~:) (..), cast, eqT, gcast
  , TypeRep, showsTypeRep, rnfTypeRep, mkFunTy, funResultTy
  , splitTyConApp, typeRepArgs, typeRepTyCon, TyCon, tyConName, rnfTyCon
  ) where

import Base.Prim (unsafeCoerce)
import Base.Typeable
import Data.Proxy (Proxy (..))

infix 4 :~:

data a :~: b where
  Refl :: a :~: a

instance Eq (a :~: b) where
  Refl == Refl = True

instance Ord (a :~: b) where
  compare Refl Refl = EQ

instance Show (a :~: b) where
  show Refl = "Refl"

eqT :: forall a b. (Typeable a, Typeable b) => Maybe (a :~: b)
eqT = gcast (Refl :: a :~: a)

gcast :: forall a b c. (Typeable a, Typeable b) => c a -> Maybe (c b)
gcast x = if typeRep x == typeRep (Proxy :: Proxy b) then Just (unsafeCoerce x) else Nothing

showsTypeRep :: TypeRep -> ShowS
showsTypeRep = shows

rnfTypeRep :: TypeRep -> ()
rnfTypeRep rep = (rep == rep) `seq` ()

rnfTyCon :: TyCon -> ()
rnfTyCon con = (con == con) `seq` ()

mkFunTy :: TypeRep -> TypeRep -> TypeRep
mkFunTy from to = TypeRep arrow [from, to]

funResultTy :: TypeRep -> TypeRep -> Maybe TypeRep
funResultTy (TypeRep con [from, to]) argument | con == arrow && from == argument = Just to
funResultTy _ _ = Nothing

arrow :: TyCon
arrow = typeRepTyCon (typeOf not)

splitTyConApp :: TypeRep -> (TyCon, [TypeRep])
splitTyConApp (TypeRep con arguments) = (con, arguments)

typeRepArgs :: TypeRep -> [TypeRep]
typeRepArgs = snd . splitTyConApp

typeRepTyCon :: TypeRep -> TyCon
typeRepTyCon = fst . splitTyConApp

tyConName :: TyCon -> String
tyConName = show
