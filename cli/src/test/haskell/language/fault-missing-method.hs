class Shape a where
  area, perimeter :: a -> Int

instance Shape () where
  area _ = 1

main :: IO ()
main = print (area ()) >> print (perimeter ())

-- exit: 3
-- err: missing-method.hs:4:
-- err: perimeter
-- out: 1
