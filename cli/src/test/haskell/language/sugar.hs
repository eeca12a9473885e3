{-# LANGUAGE BlockArguments, LambdaCase, MultiWayIf, OverloadedStrings, ViewPatterns #-}
-- The extensions that are only notation.
import Control.Monad (forM_, when)
import Data.String (IsString (..))

newtype Name = Name String deriving (Eq, Show)

instance IsString Name where
  fromString = Name . reverse

greet :: Name -> Int
greet "ab" = 1
greet _ = 0

sign :: Int -> String
sign n = if | n < 0 -> "negative"
            | n > 0, even n -> if | n > 10 -> "large"
                                  | otherwise -> "even"
            | Just m <- lookup n [(1, "one")] -> m
            | otherwise -> "other"

applied :: (Int -> Maybe a) -> Int -> [a]
applied f (f -> Just x) = [x]
applied _ _ = []

ends :: [Int] -> (Int, Int)
ends xs@(reverse -> (subtract 1 -> z) : _) | (head -> a) <- xs = (a, z)
ends (length -> n) = (n, n)

main :: IO ()
main = do
  print ("ab" :: Name, greet "ab", greet (Name "ab"), map sign [-1, 12, 2, 1, 0])
  print (applied Just 1, applied (const (Nothing :: Maybe ())) 1, ends [1, 5], ends [])
  print (let (show -> s, n) = (12 :: Int, length s) in (s, n), (\(k, (+ k) -> v) -> v) (1, 2))
  forM_ [Just 1, Just 2, Nothing] \case
    Just n | odd n -> putStrLn "odd"
    Just _ -> putStrLn "even"
    _ -> putStrLn "none"
  when True do putStrLn "a block"
  forM_ [1, 2] \n -> print n
  print do 1 + 2
  print (max do 1
             do 2)
  print if True then 'a' else 'b'
  print let x = 1 in x
  print case 1 of n -> n + 1

-- out: (Name "ba",1,0,["negative","large","even","one","other"])
-- out: ([1],[],(1,4),(0,0))
-- out: (("12",2),3)
-- out: odd
-- out: even
-- out: none
-- out: a block
-- out: 1
-- out: 2
-- out: 3
-- out: 2
-- out: 'a'
-- out: 1
-- out: 2
