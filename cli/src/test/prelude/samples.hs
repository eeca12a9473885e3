-- What the expressions in expressions.txt may use, besides the prelude.

numbers :: [Int]
numbers = [-7, -2, -1, 0, 1, 2, 3, 12]

pairs :: [(Int, Int)]
pairs = [(a, b) | a <- numbers, b <- numbers]

lists :: [[Int]]
lists = [[], [1], [-2, 1], [1, 1], [1, 2, 3], [3, 1], [2, 4, -1, 4, 4, 0, 3, 2]]

-- Equal keys show whether a function is stable, and which way round it compares.
keyed :: [[(Int, Int)]]
keyed = [zip keys [0 ..] | keys <- lists ++ [[5, 4, 4, 3, 3, 6, 7, 7, 1], [n * 37 `mod` 11 | n <- [1 .. 40]]]]

truths :: [[Bool]]
truths = [[], [True], [False], [True, True], [True, False], [False, True]]

maybes :: [Maybe Int]
maybes = [Nothing, Just 1, Just (-2)]

eithers :: [Either Int Int]
eithers = [Left 1, Right 2, Left (-3)]

texts :: [String]
texts = ["", "\n", "a", "a\n", "a b\n\nc", " \t a  bc\r\n", "\n\nd "]

ascii :: String
ascii = map chr [0 .. 127]

-- Lists that break off, to show how much of its argument a function needs.
none :: [Int]
none = []

broken, rising :: [Int]
broken = undefined
rising = 1 : 2 : 3 : undefined

hole :: Int
hole = undefined

codes :: String -> [Int]
codes = map ord

readings :: String -> [(Int, [Int])]
readings text = [(n, codes rest) | (n, rest) <- reads text]

-- Unicode's spaces, their neighbours, and what only looks like a space, a sign or a digit.
wide :: [Int]
wide = [0x85, 0x9F, 0xA0, 0xA1, 0x661, 0x1680, 0x180E, 0x2212, 0x3000, 0xFEFF] ++ [0x1FFF .. 0x2060]

-- Every text of one length over an alphabet.
spelt :: Int -> String -> [String]
spelt 0 _ = [""]
spelt n alphabet = [c : rest | c <- alphabet, rest <- spelt (n - 1) alphabet]
