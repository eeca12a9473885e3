-- What the library must not evaluate, and what must work on infinite data.
import Control.Applicative
import Control.Monad
import Data.Either
import Data.Foldable
import Data.Function (fix)
import Data.Functor.Identity
import Data.List
import Data.Maybe
import Data.Monoid

naturals, ones :: [Int]
naturals = [0 ..]
ones = repeat 1

-- Has only foldMap, and no end on one side.
data Stream a = Rightwards a (Stream a) | Leftwards (Stream a) a

instance Foldable Stream where
  foldMap f (Rightwards x rest) = f x <> foldMap f rest
  foldMap f (Leftwards rest x) = foldMap f rest <> f x

main :: IO ()
main = do
  let first3 :: [a] -> [a]
      first3 = take 3
      partial = 'a' : undefined
  print (take 0 partial, take 1 partial, genericTake 1 partial, fst (splitAt 1 partial))
  print (zip "" partial, take 1 (head (lines partial)), take 1 (unwords ["a", undefined]))
  print (take 1 (intersperse ',' partial), take 2 (inits partial), length [undefined, undefined])
  print (map first3 [fst (partition even naturals), nub naturals, fst (unzip (zip [0 ..] ones))])
  print (map first3 [scanl (+) 0 naturals, union naturals [], dropWhileEnd odd naturals])
  print (first3 (subsequences naturals), map first3 (first3 (permutations naturals)))
  print (first3 (snd (mapAccumL (\s x -> (s + x, s)) 0 naturals)), first3 (head (group ones)))
  print (any even naturals, all even naturals, 5 `elem` naturals, find (> 2) naturals)
  print ([2, 3] `isInfixOf` naturals, naturals == [0], naturals < [1], foldr const 9 naturals)
  print (foldl (\_ x -> x) 0 [undefined, 1], first3 (fix (1 :)), uncurry (\_ _ -> 1) undefined)
  print (first3 (catMaybes (map Just ones)), first3 (fst (partitionEithers (map Left ones))))
  print (False && undefined, True || undefined, LT <> undefined, undefined <> ())
  print (Just 1 <|> undefined, Nothing *> undefined :: Maybe (), (1, 2) < (2, 1 `div` 0))
  print (asum (map Just naturals), mapM (\n -> guard (n < 3)) naturals :: Maybe [()])
  print (mapM_ Left naturals, foldM (\s n -> if n < 3 then Right (s + n) else Left s) 0 naturals)
  print (first3 (runIdentity (mapM pure naturals)), forever Nothing :: Maybe ())
  print (foldMap (First . Just) naturals, foldMap (Any . odd) naturals, first3 (foldMap show ones))
  print (take 1 (show (undefined :: String)), take 2 (show partial), take 6 (show naturals))
  let rs = fix (Rightwards 'r')
  print (null rs, first3 (toList rs), 'r' `elem` rs, foldr1 const rs, isJust (Just undefined))
  print (foldl (\_ x -> x) ' ' (fix (`Leftwards` 'l')), null (undefined :: (Int, Int)))

-- out: ("","a","a","a")
-- out: ([],"a","a")
-- out: ("a",["","a"],2)
-- out: [[0,2,4],[0,1,2],[0,1,2]]
-- out: [[0,0,1],[0,1,2],[0,1,2]]
-- out: ([[],[0],[1]],[[0,1,2],[1,0,2],[2,1,0]])
-- out: ([0,0,1],[1,1,1])
-- out: (True,False,True,Just 3)
-- out: (True,False,True,0)
-- out: (1,[1,1,1],1)
-- out: ([1,1,1],[1,1,1])
-- out: (False,True,LT,())
-- out: (Just 1,Nothing,True)
-- out: (Just 0,Nothing)
-- out: (Left 0,Left 3)
-- out: ([0,1,2],Nothing)
-- out: (First {getFirst = Just 0},Any {getAny = True},"111")
-- out: ("\"","\"a","[0,1,2")
-- out: (False,"rrr",True,'r',True)
-- out: ('l',False)
