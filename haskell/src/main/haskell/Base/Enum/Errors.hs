-- | What 'Enum' says of a machine integer that is out of range. Each takes the type's name first.
module Base.Enum.Errors (noSuccessor, noPredecessor, noSuchValue, noSuchInt) where

noSuccessor, noPredecessor :: String -> a
noSuccessor name = failing "succ" name "tried to take `succ' of maxBound"
noPredecessor name = failing "pred" name "tried to take `pred' of minBound"

-- | Takes the 'Int', and the type's bounds.
{-# NOINLINE noSuchValue #-}
noSuchValue :: Show a => String -> Int -> (a, a) -> b
noSuchValue name n bounds =
  failing "toEnum" name ("tag (" ++ show n ++ ") is outside of bounds " ++ show bounds)

{-# NOINLINE noSuchInt #-}
noSuchInt :: Show a => String -> a -> b
noSuchInt name x = failing "fromEnum" name $
  "value (" ++ show x ++ ") is outside of Int's bounds " ++ show (minBound :: Int, maxBound :: Int)

{-# NOINLINE failing #-}
failing :: String -> String -> String -> a
failing method name reason = error ("Enum." ++ method ++ "{" ++ name ++ "}: " ++ reason)
