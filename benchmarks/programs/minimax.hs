-- Search: alpha-beta over a lazily built game tree for Kalah, the sowing game.

size :: Int
size = 10 -- board: 6

-- The pits and the store of the player to move, then those of the opponent.
data Position = Position [Int] Int [Int] Int

data Tree a = Node a [Tree a]

start :: Position
start = Position (replicate 6 4) 0 (replicate 6 4) 0

moves :: Position -> [Position]
moves position@(Position pits _ _ _) =
  [sow pit seeds position | (pit, seeds) <- zip [0 ..] pits, seeds > 0]

sow :: Int -> Int -> Position -> Position
sow pit seeds (Position mine store theirs other) = Position theirs' other mine' store'
  where
    (mine', store' : theirs') = splitAt 6 (zipWith gain [0 ..] (mine ++ store : theirs))
    (laps, rest) = seeds `divMod` 13
    gain place held
      | place == pit = laps
      | (place - pit) `mod` 13 <= rest = held + laps + 1
      | otherwise = held + laps

score :: Position -> Int
score (Position mine store theirs other) = 4 * (store - other) + sum mine - sum theirs

grow :: (a -> [a]) -> a -> Tree a
grow next x = Node x (map (grow next) (next x))

cut :: Int -> Tree a -> Tree a
cut 0 (Node x _) = Node x []
cut depth (Node x children) = Node x (map (cut (depth - 1)) children)

mapTree :: (a -> b) -> Tree a -> Tree b
mapTree f (Node x children) = Node (f x) (map (mapTree f) children)

alphaBeta :: Int -> Int -> Tree Int -> Int
alphaBeta alpha beta (Node value []) = max alpha (min value beta)
alphaBeta alpha beta (Node _ children) = best alpha children
  where
    best a [] = a
    best a (t : ts)
      | a' >= beta = a'
      | otherwise = best a' ts
      where a' = negate (alphaBeta (-beta) (-a) t)

evaluate :: Int -> Position -> Int
evaluate depth = alphaBeta (-1000) 1000 . mapTree score . cut depth . grow moves

main :: IO ()
main = print [evaluate (size - 1) position | position <- moves start]
