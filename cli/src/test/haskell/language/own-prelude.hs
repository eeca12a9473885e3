{-# LANGUAGE NoImplicitPrelude #-}
-- Notation keeps its meaning whatever the names in scope are.
import Prelude (IO, Int, Show, Eq, print, (+))
import qualified Prelude as P

data Bool = False | True deriving (Show, Eq)
data Maybe a = Nothing | Just a deriving (Show, P.Ord, Eq, P.Functor)

(>>=), (>>), negate, fromInteger, enumFromTo, showsPrec, (==), fmap, concatMap :: Int
(>>=) = 1
(>>) = 2
negate = 3
fromInteger = 4
enumFromTo = 5
showsPrec = 6
(==) = 7
fmap = 8
concatMap = 9

main :: IO ()
main = do
  x <- P.return (-1)
  print ([y + negate | y <- [x .. 1]], if True P.== False then Nothing else Just True)
  print (case x of -1 -> P.fmap (+ (>>=)) (Just fmap); _ -> Nothing)

-- out: ([2,3,4],Just True)
-- out: Just 9
