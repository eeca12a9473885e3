-- Every function of Floating, to fewer digits than any C library, or a board's own, gets right.
import Numeric

-- | NOINLINE, so that the optimiser works nothing out.
table :: RealFloat a => Int -> [a] -> String
table digits xs = unlines (map row functions)
  where
    row (name, f) = unwords (name : [showEFloat (Just digits) (f x) "" | x <- xs])
    functions =
      [ ("sqrt", sqrt), ("exp", exp), ("expm1", expm1), ("log", log), ("log1p", log1p)
      , ("sin", sin), ("cos", cos), ("tan", tan), ("asin", asin), ("acos", acos), ("atan", atan)
      , ("sinh", sinh), ("cosh", cosh), ("tanh", tanh)
      , ("asinh", asinh), ("acosh", acosh), ("atanh", atanh)
      , ("cube", (** 3)), ("power", (2.5 **)), ("logBase", logBase 2), ("atan2", atan2 (-1))
      ]
{-# NOINLINE table #-}

main :: IO ()
main = do
  putStr (table 11 [0.3, -0.75, 17.25, 1e22 :: Double])
  putStr (table 3 [0.6, 3e10 :: Float])

-- out: sqrt 5.47722557505e-1 NaN 4.15331193146e0 1.00000000000e11
-- out: exp 1.34985880758e0 4.72366552741e-1 3.10155732745e7 Infinity
-- out: expm1 3.49858807576e-1 -5.27633447259e-1 3.10155722745e7 Infinity
-- out: log -1.20397280433e0 NaN 2.84781214348e0 5.06568720459e1
-- out: log1p 2.62364264467e-1 -1.38629436112e0 2.90416508003e0 5.06568720459e1
-- out: sin 2.95520206661e-1 -6.81638760023e-1 -9.99586471359e-1 -8.52200849767e-1
-- out: cos 9.55336489126e-1 7.31688868874e-1 -2.87556303292e-2 5.23214785395e-1
-- out: tan 3.09336249610e-1 -9.31596459944e-1 3.47614175004e1 -1.62877822561e0
-- out: asin 3.04692654015e-1 -8.48062078981e-1 NaN NaN
-- out: acos 1.26610367278e0 2.41885840578e0 NaN NaN
-- out: atan 2.91456794478e-1 -6.43501108793e-1 1.51289012155e0 1.57079632679e0
-- out: sinh 3.04520293447e-1 -8.22316731936e-1 1.55077866372e7 Infinity
-- out: cosh 1.04533851413e0 1.29468328468e0 1.55077866372e7 Infinity
-- out: tanh 2.91312612452e-1 -6.35148952387e-1 1.00000000000e0 1.00000000000e0
-- out: asinh 2.95673047563e-1 -6.93147180560e-1 3.54179842684e0 5.13500192264e1
-- out: acosh NaN NaN 3.54011810362e0 5.13500192264e1
-- out: atanh 3.09519604203e-1 -9.72955074528e-1 NaN NaN
-- out: cube 2.70000000000e-2 -4.21875000000e-1 5.13295312500e3 1.00000000000e66
-- out: power 1.31638220433e0 5.02973371873e-1 7.31922586962e6 Infinity
-- out: logBase -1.73696559417e0 NaN 4.10852445678e0 7.30824180875e1
-- out: atan2 -1.27933953232e0 -2.21429743559e0 -5.79062052481e-2 -1.00000000000e-22
-- out: sqrt 7.746e-1 1.732e5
-- out: exp 1.822e0 Infinity
-- out: expm1 8.221e-1 Infinity
-- out: log -5.108e-1 2.412e1
-- out: log1p 4.700e-1 2.412e1
-- out: sin 5.646e-1 -9.933e-1
-- out: cos 8.253e-1 -1.158e-1
-- out: tan 6.841e-1 8.574e0
-- out: asin 6.435e-1 NaN
-- out: acos 9.273e-1 NaN
-- out: atan 5.404e-1 1.571e0
-- out: sinh 6.367e-1 Infinity
-- out: cosh 1.185e0 Infinity
-- out: tanh 5.370e-1 1.000e0
-- out: asinh 5.688e-1 2.482e1
-- out: acosh NaN 2.482e1
-- out: atanh 6.931e-1 NaN
-- out: cube 2.160e-1 2.700e31
-- out: power 1.733e0 Infinity
-- out: logBase -7.370e-1 3.480e1
-- out: atan2 -1.030e0 -3.333e-11
