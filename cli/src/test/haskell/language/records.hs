-- Construction, selection and update.
data Shape
  = Circle {name :: String, radius :: Double}
  | Box {name :: String, width, height :: !Int}
  | Dot
  deriving (Eq, Show)

data Tagged a b = Tagged {tag :: a, count :: b, (%%) :: Int} deriving Show
newtype Parser a = Parser {run :: String -> [(a, String)]}
data Outer = Outer {inner :: Shape, flag :: Bool} deriving Show
data Phantom a = Phantom {size :: Int} deriving Show
data Plain = Plain Int Bool

retag :: Tagged a b -> Tagged String b
retag t = t {tag = "new"}

cast :: Phantom a -> Phantom b
cast p = p {size = size p + 1}

area :: Shape -> Int
area Box {height = h, width = w} = w * h
area Circle {} = 3
area _ = 0

main :: IO ()
main = do
  let box = Box {height = 2, name = "box", width = 3}
      circle = Circle {radius = -1.5}
  print (box, radius circle, area box, area circle, area Dot {})
  print (map (\s -> s {name = "same"}) [box, circle])
  print box {width = 4} {height = 5}
  print (retag (Tagged 'a' True 1), (%%) (Tagged 1 2 3), (Tagged 1 2 3) {(%%) = 4, count = ()})
  print (run Parser {run = \s -> [(length s, "")]} "abc")
  let outer = Outer box False
  print outer {inner = (inner outer) {name = "deep"}}
  print (cast (Phantom 1 :: Phantom Int) :: Phantom Bool)
  print (case Plain {} of Plain {} -> "fields may be left out")
  print (let name = "shadow" in box {name = name})
  print (Just box {width = -1})
  print (length [(undefined :: Shape) {name = ""}], flag Outer {flag = True})

-- out: (Box {name = "box", width = 3, height = 2},-1.5,6,3,0)
-- out: [Box {name = "same", width = 3, height = 2},Circle {name = "same", radius = -1.5}]
-- out: Box {name = "box", width = 4, height = 5}
-- out: (Tagged {tag = "new", count = True, (%%) = 1},3,Tagged {tag = 1, count = (), (%%) = 4})
-- out: [(3,"")]
-- out: Outer {inner = Box {name = "deep", width = 3, height = 2}, flag = False}
-- out: Phantom {size = 2}
-- out: "fields may be left out"
-- out: Box {name = "shadow", width = 3, height = 2}
-- out: Just (Box {name = "box", width = -1, height = 2})
-- out: (1,True)
