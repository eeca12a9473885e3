{-# LANGUAGE UndecidableInstances #-}

-- | The transformer that adds nothing.
module Control.Monad.Trans.Identity (IdentityT (..), mapIdentityT, liftCallCC, liftCatch) where

import Base.Transformer
import Control.Monad.Cont.Class
import Control.Monad.RWS.Class

newtype IdentityT f a = IdentityT {runIdentityT :: f a}
  deriving
    ( Functor, Applicative, Monad, MonadFail, Alternative, MonadPlus, MonadFix, MonadIO, MonadCont
    , MonadReader r, MonadWriter w, MonadState s, MonadRWS r w s, MonadError e
    , Foldable, Traversable )

mapIdentityT :: (m a -> n b) -> IdentityT m a -> IdentityT n b
mapIdentityT f m = IdentityT (f (runIdentityT m))

instance MonadTrans IdentityT where
  lift = IdentityT

liftCallCC :: CallCC m a b -> CallCC (IdentityT m) a b
liftCallCC inner f = IdentityT (inner (\escape -> runIdentityT (f (IdentityT . escape))))

liftCatch :: Catch e m a -> Catch e (IdentityT m) a
liftCatch inner m handler = IdentityT (runIdentityT m `inner` (runIdentityT . handler))

deriving instance Eq (f a) => Eq (IdentityT f a)
deriving instance Ord (f a) => Ord (IdentityT f a)

instance Show (f a) => Show (IdentityT f a) where
  showsPrec context (IdentityT m) = showsWrapped "IdentityT" context m

instance Read (f a) => Read (IdentityT f a) where
  readsPrec = readsWrapped "IdentityT" IdentityT
