-- | What a pattern that does not match means in a @do@ block.
module Control.Monad.Fail (MonadFail (..)) where
