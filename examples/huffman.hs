-- Huffman coding: builds a code for a text, encodes it, packs the bits, and decodes them again.
module Main where

import Data.Bits (shiftL, testBit, (.|.))
import Data.Char (intToDigit)
import Data.List (foldl', group, insertBy, isPrefixOf, sort, sortOn, unfoldr)
import Data.Maybe (fromMaybe)

data Bit = Zero | One deriving Show

data Tree
  = Leaf Int Char
  | Fork Int Tree Tree
  deriving Show

type Code = [(Char, [Bit])]

weight :: Tree -> Int
weight (Leaf w _) = w
weight (Fork w _ _) = w

-- Building the code

frequencies :: String -> [(Char, Int)]
frequencies text = [(c, length run) | run@(c : _) <- group (sort text)]

-- Joins the two lightest trees until one is left.
buildTree :: [(Char, Int)] -> Tree
buildTree = combine . sortOn weight . map (uncurry (flip Leaf))
  where
    combine [] = error "buildTree: empty text"
    combine [tree] = tree
    combine (a : b : rest) = combine (insertBy lighter (fork a b) rest)
    lighter a b = compare (weight a) (weight b)
    fork a b = Fork (weight a + weight b) a b

codeOf :: Tree -> Code
codeOf (Leaf _ c) = [(c, [Zero])]
codeOf tree = go [] tree
  where
    go path (Leaf _ c) = [(c, reverse path)]
    go path (Fork _ l r) = go (Zero : path) l ++ go (One : path) r

-- Encoding and decoding

encode :: Code -> String -> [Bit]
encode code = concatMap bitsFor
  where
    bitsFor c = fromMaybe (error ("no code for " ++ [c])) (lookup c code)

decode :: Tree -> [Bit] -> String
decode (Leaf _ c) bits = map (const c) bits
decode root bits = unfoldr (step root) bits
  where
    step (Leaf _ c) rest = Just (c, rest)
    step _ [] = Nothing
    step (Fork _ l _) (Zero : rest) = step l rest
    step (Fork _ _ r) (One : rest) = step r rest

-- Bits and bytes

bitValue :: Bit -> Int
bitValue Zero = 0
bitValue One = 1

chunksOf :: Int -> [a] -> [[a]]
chunksOf n = takeWhile (not . null) . map (take n) . iterate (drop n)

pack :: [Bit] -> [Int]
pack = map (toByte . take 8 . (++ repeat Zero)) . chunksOf 8
  where
    toByte = foldl' (\byte b -> byte `shiftL` 1 .|. bitValue b) 0

unpack :: Int -> [Int] -> [Bit]
unpack count bytes =
  take count [if testBit byte i then One else Zero | byte <- bytes, i <- [7, 6 .. 0]]

-- Reporting

hex :: Int -> String
hex byte = map intToDigit [high, low]
  where (high, low) = byte `divMod` 16

padRight :: Int -> String -> String
padRight width s = s ++ replicate (width - length s) ' '

table :: Code -> [String]
table code = map row (take 6 (sortOn (length . snd) code))
  where
    row (c, bits) = padRight 6 (name c) ++ map (intToDigit . bitValue) bits
    name ' ' = "space"
    name c = [c]

sample :: String
sample = "it was the best of times it was the worst of times \
         \it was the age of wisdom it was the age of foolishness"

main :: IO ()
main = putStr . unlines $ table code ++
  [ show (length sample) ++ " bytes became " ++ show (length bytes)
  , unwords (map hex (take 12 bytes)) ++ " ..."
  , if restored `sameAs` sample then "round trip ok" else "round trip FAILED"
  ]
  where
    tree = buildTree (frequencies sample)
    code = codeOf tree
    bits = encode code sample
    bytes = pack bits
    restored = decode tree (unpack (length bits) bytes)
    a `sameAs` b = a `isPrefixOf` b && b `isPrefixOf` a

-- out: space 01
-- out: s     100
-- out: t     101
-- out: h     0000
-- out: a     0010
-- out: w     0011
-- out: 105 bytes became 47
-- out: ca 99 46 87 bc 3e 57 7a dc 1f c7 2a ...
-- out: round trip ok
