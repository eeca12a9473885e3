-- A large live heap: builds a red-black tree of 100 MB, then looks keys up in it.

import Data.List (foldl')
import Data.Maybe (mapMaybe)

size :: Int
size = 1000000 -- board: 4000

data Colour = Red | Black

data Map v = Tip | Bin Colour !(Map v) Int v !(Map v)

insert :: Int -> v -> Map v -> Map v
insert key value = blacken . go
  where
    go Tip = Bin Red Tip key value Tip
    go (Bin colour left k v right)
      | key < k = balance colour (go left) k v right
      | key > k = balance colour left k v (go right)
      | otherwise = Bin colour left key value right
    blacken (Bin _ left k v right) = Bin Black left k v right

balance :: Colour -> Map v -> Int -> v -> Map v -> Map v
balance Black (Bin Red (Bin Red a x u b) y v c) z w d = rotated a x u b y v c z w d
balance Black (Bin Red a x u (Bin Red b y v c)) z w d = rotated a x u b y v c z w d
balance Black a x u (Bin Red (Bin Red b y v c) z w d) = rotated a x u b y v c z w d
balance Black a x u (Bin Red b y v (Bin Red c z w d)) = rotated a x u b y v c z w d
balance colour left k v right = Bin colour left k v right

rotated :: Map v -> Int -> v -> Map v -> Int -> v -> Map v -> Int -> v -> Map v -> Map v
rotated a x u b y v c z w d = Bin Red (Bin Black a x u b) y v (Bin Black c z w d)

search :: Int -> Map v -> Maybe v
search _ Tip = Nothing
search key (Bin _ left k v right)
  | key < k = search key left
  | key > k = search key right
  | otherwise = Just v

data Account = Account !Int !Int !Int !Int !Int

-- Sixteen ascending runs of keys, interleaved.
keyOf :: Int -> Int
keyOf n = n `mod` 16 * size + n `div` 16

accounts :: Map Account
accounts = foldl' open Tip [1 .. size]
  where
    open table n = account `seq` insert (keyOf n) account table
      where account = Account n (n `mod` 7) (n `mod` 11) (n `mod` 13) (n `mod` 17)

worth :: Account -> Int
worth (Account n a b c d) = n `mod` 3 + a * b + c * d

main :: IO ()
main = print (sum (map worth (mapMaybe (\n -> search (keyOf n) accounts) [1, 4 .. 2 * size])))
