-- | Turning a result that means failure into a 'userError'.
module Foreign.Marshal.Error (throwIf, throwIf_, throwIfNeg, throwIfNeg_, throwIfNull, void) where

import qualified Data.Functor as Functor
import Foreign.Ptr (Ptr, nullPtr)

throwIf :: (a -> Bool) -> (a -> String) -> IO a -> IO a
throwIf isBad describe action = action >>= \x -> if isBad x then fail (describe x) else return x

throwIf_ :: (a -> Bool) -> (a -> String) -> IO a -> IO ()
throwIf_ isBad describe action = void (throwIf isBad describe action)

throwIfNeg :: (Ord a, Num a) => (a -> String) -> IO a -> IO a
throwIfNeg describe action = throwIf (< 0) describe action

throwIfNeg_ :: (Ord a, Num a) => (a -> String) -> IO a -> IO ()
throwIfNeg_ describe action = void (throwIfNeg describe action)

throwIfNull :: String -> IO (Ptr a) -> IO (Ptr a)
throwIfNull message action = throwIf (== nullPtr) (const message) action

void :: IO a -> IO ()
void = Functor.void
