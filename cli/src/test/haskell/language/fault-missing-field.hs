data Point = Point {x, y :: Int}

main :: IO ()
main = do
  let p = Point {x = 1}
  print (x p)
  print (y p)

-- exit: 3
-- err: missing-field.hs:5:
-- out: 1
