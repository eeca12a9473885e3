-- | Entries by their places in the order of keys, which the sizes in the nodes let us find.
module Base.Map.Position
  ( lookupIndex, findIndex, elemAt, nodeAt, updateAt, deleteAt, editAt
  , take, drop, splitAt, takeWhileAntitone, dropWhileAntitone, spanAntitone
  ) where

import Base.Containers.Stored
import Base.Map.Edit
import Base.Map.Tree
import Data.Maybe (fromMaybe)
import Prelude hiding (drop, splitAt, take)

lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex !key = go 0
  where
    go !_ Tip = Nothing
    go before (Bin _ k _ l r) = case compare key k of
      LT -> go before l
      GT -> go (before + size l + 1) r
      EQ -> Just $! before + size l

findIndex :: Ord k => k -> Map k a -> Int
findIndex key t = fromMaybe (error "Map.findIndex: element is not in the map") (lookupIndex key t)

-- | 'Tip', if the index is out of range.
nodeAt :: Int -> Map k a -> Map k a
nodeAt !_ Tip = Tip
nodeAt i t@(Bin _ _ _ l r) = case compare i (size l) of
  LT -> nodeAt i l
  GT -> nodeAt (i - size l - 1) r
  EQ -> t

elemAt :: Int -> Map k a -> (k, a)
elemAt i t = case nodeAt i t of
  Tip -> error "Map.elemAt: index out of range"
  Bin _ k x _ _ -> (k, x)

-- | Takes first the name of the caller, for the error.
editAt :: String -> (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
editAt caller _ !_ Tip = error (caller ++ ": index out of range")
editAt caller f i t@(Bin _ _ _ l r) = case compare i (size l) of
  LT -> withLeft t (editAt caller f i l)
  GT -> withRight t (editAt caller f (i - size l - 1) r)
  EQ -> updateRoot f t

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt = editAt "Map.updateAt"

deleteAt :: Int -> Map k a -> Map k a
deleteAt = editAt "Map.deleteAt" (\_ _ -> Nothing)

-- Cutting

take, drop :: Int -> Map k a -> Map k a
take i t@(Bin n k x l r)
  | i >= n = t
  | i > size l = link k x l (take (i - size l - 1) r)
  | otherwise = take i l
take !_ Tip = Tip
drop i t@(Bin _ k x l r)
  | i <= 0 = t
  | i > size l = drop (i - size l - 1) r
  | otherwise = link k x (drop i l) r
drop !_ Tip = Tip

splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt i t = strictPair (take i t) (drop i t)

-- | Takes a test that holds of the least keys, and then of no others.
countWhile :: (k -> Bool) -> Map k a -> Int
countWhile _ Tip = 0
countWhile p (Bin _ k _ l r) = if p k then size l + 1 + countWhile p r else countWhile p l

takeWhileAntitone, dropWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
takeWhileAntitone p t = take (countWhile p t) t
dropWhileAntitone p t = drop (countWhile p t) t

spanAntitone :: (k -> Bool) -> Map k a -> (Map k a, Map k a)
spanAntitone p t = splitAt (countWhile p t) t
