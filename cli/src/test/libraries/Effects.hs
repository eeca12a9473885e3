-- | The functions that work in any functor, monad, arrow or foldable structure.
import Check
import Classes
import Control.Applicative
import Control.Arrow
import Control.DeepSeq
import Control.Monad
import qualified Data.Bifunctor as B
import Data.Foldable
import Data.Functor
import Data.List.NonEmpty (NonEmpty)
import Data.Monoid
import Data.Traversable

type M = Maybe I
type E = Either I I
type P = (I, I)

-- | Shows the order of effects.
type W = (,) String

-- | Defines as little as it can, so that the classes' defaults are what is checked.
data Tree a = Tip | Fork (Tree a) a (Tree a)
  deriving (Show)

instance Functor Tree where
  fmap = fmapDefault

instance Foldable Tree where
  foldMap = foldMapDefault

instance Traversable Tree where
  traverse _ Tip = pure Tip
  traverse f (Fork l x r) = liftA3 Fork (traverse f l) (f x) (traverse f r)

instance Arbitrary a => Arbitrary (Tree a) where
  arbitrary = tree (3 :: I)
    where
      tree 0 = pure Tip
      tree n = oneOf . (pure Tip :) . replicate 4 $
        Fork <$> part 1 (tree (n - 1)) <*> part 2 arbitrary <*> part 3 (tree (n - 1))

type T = Tree I

kleisli :: (Kleisli W I I -> Kleisli W I I -> Kleisli W a b) -> (I -> W I) -> (I -> W I) -> a -> W b
kleisli op f g = runKleisli (op (Kleisli f) (Kleisli g))

main :: IO ()
main = do
  check "<&>" ((<&>) :: M -> (I -> I) -> M)
  check "$>" (($>) :: M -> I -> M)
  check "void" (void :: L -> [()])
  check "<$!>" ((<$!>) :: (I -> I) -> M -> M)
  check "<$!!>" ((<$!!>) :: (I -> I) -> M -> M)
  check "liftA" (liftA :: (I -> I) -> M -> M)
  check "liftM" (liftM :: (I -> I) -> M -> M)
  check "<**>" (\(m :: W I) (f :: Op I) n -> m <**> fmap f n)
  check "liftA3" (liftA3 :: (I -> Op I) -> M -> Op M)
  check "liftM3" (liftM3 :: (I -> Op I) -> M -> Op M)
  check "liftM2" (liftM2 :: Op I -> Op (W I))
  check "liftM5" (\(a :: W I) (b :: W I) (c :: W I) -> liftM5 (,,,,) a b c a (liftM4 (,,,) c b a b))
  check "ap" (\(f :: Op I) m (n :: L) -> fmap f m `ap` n)
  check "optional" (optional :: L -> [M])
  check ">=>" ((>=>) :: (I -> W I) -> (I -> W I) -> I -> W I)
  check "<=<" ((<=<) :: (I -> W I) -> (I -> W I) -> I -> W I)
  check "=<<" ((=<<) :: (I -> M) -> M -> M)
  check "join" (join :: [L] -> L)
  check "forever" (\(x :: I) -> forever (Left x) :: E)
  check "when" (when :: Bool -> W () -> W ())
  check "unless" (unless :: Bool -> W () -> W ())
  check "guard" (guard :: Bool -> [()])
  check "mfilter" (mfilter :: (I -> Bool) -> L -> L)
  check "filterM" (filterM :: (I -> W Bool) -> L -> W L)
  check "mapAndUnzipM" (mapAndUnzipM :: (I -> W P) -> L -> W (L, L))
  check "zipWithM" (zipWithM :: (I -> I -> W I) -> L -> L -> W L)
  check "zipWithM_" (zipWithM_ :: (I -> I -> M) -> L -> L -> Maybe ())
  check "foldM" (foldM :: (I -> I -> W I) -> I -> T -> W I)
  check "foldlM" (foldlM :: (I -> I -> W I) -> I -> T -> W I)
  check "foldrM" (foldrM :: (I -> I -> W I) -> I -> T -> W I)
  check "foldM_" (foldM_ :: (I -> I -> M) -> I -> L -> Maybe ())
  check "replicateM" (replicateM :: I -> W I -> W L)
  check "replicateM_" (replicateM_ :: I -> W I -> W ())

  traversable "Tree" (Proxy @T)
  functor "Tree" (Proxy @T)
  check "fold" (fold :: Tree L -> L)
  check "foldMap'" (foldMap' :: (I -> L) -> T -> L)
  check "foldr'" (foldr' :: Op I -> I -> T -> I)
  check "foldr' on a list" (foldr' :: Op I -> I -> L -> I)
  check "foldr1" (\f x t -> foldr1 f (Fork t (x :: I) Tip))
  check "foldl1" (\f x t -> foldl1 f (Fork Tip (x :: I) t))
  check "elem" (elem :: I -> T -> Bool)
  check "notElem" (notElem :: I -> T -> Bool)
  check "traverse_" (traverse_ :: (I -> M) -> T -> Maybe ())
  check "mapM_" (mapM_ :: (I -> M) -> T -> Maybe ())
  check "for_" (for_ :: L -> (I -> W I) -> W ())
  check "forM_" (forM_ :: L -> (I -> W I) -> W ())
  check "sequenceA_" (sequenceA_ :: [M] -> Maybe ())
  check "sequence_" (sequence_ :: [M] -> Maybe ())
  check "asum" (asum :: Tree M -> M)
  check "msum" (msum :: Tree M -> M)
  check "concat" (concat :: Tree L -> L)
  check "concatMap" (concatMap :: (I -> L) -> T -> L)
  check "and" (and :: Tree Bool -> Bool)
  check "or" (or :: Tree Bool -> Bool)
  check "any" (any :: (I -> Bool) -> T -> Bool)
  check "all" (all :: (I -> Bool) -> T -> Bool)
  check "maximumBy" (\order x t -> maximumBy order (Fork t (x :: I) t))
  check "minimumBy" (\order x t -> minimumBy order (Fork t (x :: I) t))
  check "find" (find :: (I -> Bool) -> T -> M)
  check "for" (for :: L -> (I -> M) -> Maybe L)
  check "forM" (forM :: L -> (I -> M) -> Maybe L)
  check "sequenceA" (sequenceA :: Tree (W I) -> W T)
  check "sequence" (sequence :: Tree (W I) -> W T)
  check "mapAccumL" (mapAccumL :: (I -> I -> P) -> I -> T -> (I, T))
  check "mapAccumR" (mapAccumR :: (I -> I -> P) -> I -> T -> (I, T))

  check "first" (first :: (I -> I) -> P -> P)
  check "second" (second :: (I -> I) -> P -> P)
  check "***" ((***) :: (I -> I) -> (I -> I) -> P -> P)
  check "&&&" ((&&&) :: (I -> I) -> (I -> I) -> I -> P)
  check "left" (left :: (I -> I) -> E -> E)
  check "right" (right :: (I -> I) -> E -> E)
  check "leftApp" (leftApp :: (I -> I) -> E -> E)
  check "+++" ((+++) :: (I -> I) -> (I -> I) -> E -> E)
  check "|||" ((|||) :: (I -> I) -> (I -> I) -> E -> I)
  check ">>>" ((>>>) :: Op (I -> I))
  check "<<<" ((<<<) :: Op (I -> I))
  check "^>>" ((^>>) :: Op (I -> I))
  check ">>^" ((>>^) :: Op (I -> I))
  check "<<^" ((<<^) :: Op (I -> I))
  check "^<<" ((^<<) :: Op (I -> I))
  check "app" (app :: (I -> I, I) -> I)
  check "loop" (loop (\(x :: I, xs) -> (take 3 xs, x : xs)))
  check "Kleisli >>>" (kleisli (>>>))
  check "Kleisli first" (kleisli (\f g -> first f >>> second g))
  check "Kleisli ***" (kleisli (***))
  check "Kleisli &&&" (kleisli (&&&))
  check "Kleisli left" (kleisli (\f g -> left f >>> right g))
  check "Kleisli |||" (kleisli (|||))
  check "Kleisli monad" (kleisli (\f g -> (f <* g) >>= \x -> fmap (+ x) (f *> g)))
  check "Kleisli <+>" (\f g -> runKleisli (Kleisli f <+> zeroArrow <+> Kleisli (g :: I -> L)))
  check "WrappedArrow" (\(f :: I -> I) g -> unwrapArrow (liftA2 (-) (WrapArrow f) (WrapArrow g)))

  check "bimap pair" (B.bimap :: (I -> I) -> (I -> I) -> P -> P)
  check "bimap Either" (B.bimap :: (I -> I) -> (I -> I) -> E -> E)
  check "bimap triple" (B.first succ . B.second pred :: (I, I, I) -> (I, I, I))
  check "rnf" (rnf @(L, Either M Double, NonEmpty Char))
  check "deepseq" (deepseq :: [P] -> I -> I)
  check "force" (force . map (First @L))
  check "$!!" (($!!) :: (L -> I) -> L -> I)
  check "rwhnf" (rwhnf :: L -> ())
  check "liftRnf" (liftRnf @[] (rwhnf @L))
  check "liftRnf2" (liftRnf2 @(,) (rwhnf @L) (rnf @L))
