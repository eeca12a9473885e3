-- | Pointers whose memory is given up once the program no longer holds them.
module Base.ForeignPtr (ForeignPtr (..), unsafeForeignPtrToPtr, newForeignPtr_, attach) where

import Base.Finalisers (Watched, addFinaliser, watch)
import Foreign.Ptr (Ptr)

-- | All pointers into one block share the token on which its finalisers wait.
data ForeignPtr a = ForeignPtr !(Ptr a) !Watched

instance Eq (ForeignPtr a) where
  ForeignPtr one _ == ForeignPtr other _ = one == other

instance Ord (ForeignPtr a) where
  compare (ForeignPtr one _) (ForeignPtr other _) = compare one other

instance Show (ForeignPtr a) where
  showsPrec precedence (ForeignPtr p _) = showsPrec precedence p

unsafeForeignPtrToPtr :: ForeignPtr a -> Ptr a
unsafeForeignPtrToPtr (ForeignPtr p _) = p

newForeignPtr_ :: Ptr a -> IO (ForeignPtr a)
newForeignPtr_ p = watch >>= \token -> return $! ForeignPtr p token

-- | Takes a finaliser, which is given the plain pointer so that it does not keep the token alive.
attach :: (Ptr a -> IO ()) -> ForeignPtr a -> IO ()
attach finaliser (ForeignPtr p token) = addFinaliser token (finaliser p)
