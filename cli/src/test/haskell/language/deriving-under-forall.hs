{-# LANGUAGE DeriveFunctor, DeriveFoldable, RankNTypes #-}
newtype Church a = Church (forall r. (a -> r -> r) -> r -> r) deriving (Functor)

newtype Codensity m a = Codensity (forall r. (a -> m r) -> m r) deriving (Functor)

data Anywhere a = Anywhere Int (forall f. Applicative f => f a) deriving (Functor)

newtype Tagged a = Tagged (forall t. Either t a) deriving (Functor, Foldable)

main :: IO ()
main = do
  let Church fold = fmap (* 2) (Church (\cons nil -> cons 1 (cons 2 nil)))
  print (fold (:) [] :: [Int])
  case fmap show (Codensity (\k -> k 'a' ++ k 'b')) of Codensity run -> print (run (\x -> [x]))
  case fmap not (Anywhere 1 (pure True)) of Anywhere n x -> print (n, x :: Maybe Bool)
  print (sum (fmap (+ 1) (Tagged (Right 3))) :: Int)

-- out: [2,4]
-- out: ["'a'","'b'"]
-- out: (1,Just False)
-- out: 4
