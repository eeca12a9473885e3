-- At Float, the C library's functions are not always the rounded ones of Double.
import Check

main :: IO ()
main = mapM_ (\(name, f) -> check name (\x -> map (f . near x) [1 .. 20])) functions
  where
    near :: Double -> Float -> Float
    near x k = realToFrac x / k

functions :: [(String, Float -> Float)]
functions =
  [ ("exp", exp), ("log", log), ("sqrt", sqrt), ("**", (1.7 **)), ("logBase", logBase 3)
  , ("sin", sin), ("cos", cos), ("tan", tan), ("asin", asin), ("acos", acos), ("atan", atan)
  , ("sinh", sinh), ("cosh", cosh), ("tanh", tanh), ("asinh", asinh), ("acosh", acosh)
  , ("atanh", atanh), ("atan2", atan2 0.3)
  ]
