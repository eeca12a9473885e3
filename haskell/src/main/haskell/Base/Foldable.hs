-- | Structures whose elements can be visited in order.
module Base.Foldable (Foldable (..)) where

import qualified Base.List as List
import Data.Monoid (Dual (..), Endo (..))

infix 4 `elem`

class Foldable t where
  fold :: Monoid m => t m -> m
  fold t = foldMap id t

  foldMap, foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldMap f t = foldr (\x rest -> f x `mappend` rest) mempty t
  foldMap' f t = foldl' (\done x -> done <> f x) mempty t

  foldr, foldr' :: (a -> b -> b) -> b -> t a -> b
  foldr f z t = appEndo (foldMap (Endo . f) t) z
  foldr' f z t = stepping (flip f) z (foldl (flip (:)) [] t)

  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldl f z t = appEndo (getDual (foldMap (Dual . Endo . flip f) t)) z
  foldl' f z t = stepping f z (elements t)

  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  foldr1 f t = case elements t of
    [] -> error "foldr1: empty structure"
    xs -> List.foldr1 f xs
  foldl1 f t = case foldl (flip (:)) [] t of
    [] -> error "foldl1: empty structure"
    xs -> List.foldr1 (flip f) xs

  toList :: t a -> [a]
  toList = elements

  null :: t a -> Bool
  null t = foldr (\_ _ -> False) True t

  length :: t a -> Int
  length t = foldl' (\n _ -> n + 1) 0 t

  elem :: Eq a => a -> t a -> Bool
  elem x t = List.elem x (elements t)

  -- | Of equal elements, each gives the first.
  maximum, minimum :: Ord a => t a -> a
  maximum t = case elements t of
    [] -> error "maximum: empty structure"
    xs -> List.foldl1' (\best x -> if best >= x then best else x) xs
  minimum t = case elements t of
    [] -> error "minimum: empty structure"
    xs -> List.foldl1' (\best x -> if best <= x then best else x) xs

  sum, product :: Num a => t a -> a
  sum t = foldl' (+) 0 t
  product t = foldl' (*) 1 t

-- | The defaults do not call 'toList', since an instance may define that by one of them.
elements :: Foldable t => t a -> [a]
elements t = foldr (:) [] t

-- | Unlike a list's own strict fold, leaves the first accumulator unevaluated.
stepping :: (b -> a -> b) -> b -> [a] -> b
stepping _ z [] = z
stepping f z (x : xs) = let !next = f z x in stepping f next xs
