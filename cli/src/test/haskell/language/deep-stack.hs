-- Frames of raw numbers and of thunks lie on a deep stack through many collections.
data Level = Level !Int !Double

deeper :: Int -> Level -> Level
deeper k below = scaled `seq` half `seq` case below of
  Level n x -> Level ((maximum (reverse [n .. n + 20]) + scaled) `mod` 1009) (x + half)
  where
    scaled = k * 4 + 1
    half = fromIntegral k / 2

main :: IO ()
main = do
  let levels = Level 0 0 : zipWith deeper [1 ..] levels
      Level n x = levels !! 30000
  print (n, truncate x :: Int)
  print (sum [m | Level m _ <- take 30000 levels])

-- out: (348,225007500)
-- out: 14645287
