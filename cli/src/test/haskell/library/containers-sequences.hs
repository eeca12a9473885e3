-- A sequence agrees with a list through many changes, and builds no more of itself than is read.
import Data.Foldable (foldl', toList)
import Data.Sequence (Seq (..), (><), (|>))
import qualified Data.Sequence as Seq

randoms :: [Int]
randoms = iterate (\x -> (x * 75 + 74) `mod` 65537) 1

step :: (Seq Int, [Int]) -> Int -> (Seq Int, [Int])
step (!s, xs) r = case r `mod` 7 of
  0 -> (s |> r, xs ++ [r])
  1 -> (Seq.deleteAt i s, before ++ drop 1 after)
  2 -> (Seq.drop i s >< Seq.take i s, after ++ before)
  3 -> (Seq.adjust' (+ 1) i s, before ++ map (+ 1) (take 1 after) ++ drop 1 after)
  4 -> (Seq.reverse s, reverse xs)
  _ -> (Seq.insertAt i r s, before ++ r : after)
  where
    i = r `div` 7 `mod` (length s + 1)
    (before, after) = splitAt i xs

-- | Who is left when every third of a circle goes out.
survivor :: Seq Int -> Int
survivor (x :<| Empty) = x
survivor circle = survivor (Seq.drop 1 (turn (turn circle)))
  where turn (x :<| others) = others :|> x

main :: IO ()
main = do
  let (s, xs) = foldl' step (Seq.empty, []) (take 300 randoms)
  print (length s, toList s == xs, map (Seq.index s) [0 .. length s - 1] == xs)
  print (foldl' (\t r -> Seq.deleteAt (r `mod` length t) t) s (take (length s - 3) randoms))
  print (survivor (Seq.fromList [1 .. 41]))

  let huge = Seq.fromFunction 500000000 (* 2)
  print (Seq.index huge 123456789, Seq.take 3 (Seq.reverse (fmap succ huge)))
  print (Seq.index (Seq.tails huge) 499999998, Seq.index (Seq.inits huge) 2)
  print (Seq.index (Seq.chunksOf 3 huge) 1000000, length (Seq.deleteAt 7777777 huge >< huge))
  print (Seq.index (Seq.cycleTaking 1000000000 (Seq.fromList "abc")) 999999998)
  print (Seq.viewl (Seq.fromList "ab"), length (Seq.replicate 9 undefined |> undefined))
-- out: (90,True,True)
-- out: fromList [30940,52526,48216]
-- out: 31
-- out: (246913578,fromList [999999999,999999997,999999995])
-- out: (fromList [999999996,999999998],fromList [0,2])
-- out: (fromList [6000000,6000002,6000004],999999999)
-- out: 'c'
-- out: ('a' :< fromList "b",10)
