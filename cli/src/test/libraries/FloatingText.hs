import Check
import Control.Monad (forM_)
import Data.Bits
import Numeric
import Samples

-- | Digits, a point and an exponent, at any length.
newtype Numeral = Numeral String deriving Show

instance Arbitrary Numeral where
  arbitrary = do
    Long whole <- arbitrary
    Long decimals <- arbitrary
    tens <- oneOf [choose (-420, 310), choose (-70, 40)]
    pure (Numeral (show whole ++ '.' : show (abs decimals) ++ 'e' : show tens))

-- | The exact decimal of the midpoint to the next number, and those just either side of it.
midpoints :: RealFloat a => a -> [String]
midpoints x = [show (digits * 10 + nudge) ++ 'e' : show (min 0 e - 1) | nudge <- [-1, 0, 1]]
  where
    (m, e) = subtract 1 <$> decodeFloat x
    digits = (2 * m + 1) * (if e < 0 then 5 else 2) ^ abs e

-- | Checks many arguments to a line.
checkAll :: (Arbitrary a, Show a, Show b) => String -> (a -> b) -> IO ()
checkAll name f = forM_ "abcd" $ \round -> check (name ++ [round]) (map f)

family :: forall a. (RealFloat a, Enum a, Show a, Read a) => String -> a -> IO ()
family name zero = do
  let fractions :: Show b => String -> (a -> b) -> IO ()
      fractions method f = checkAll (name ++ ' ' : method) (\(Fraction x) -> f x)
      decoded = decodeFloat :: a -> (Integer, Int)
      (low, high) = floatRange zero
  fractions "show" (\x -> (x, decoded x, read (show x) == x))
  fractions "midpoints" (map (decoded . read) . midpoints)
  fractions "floatToDigits" (\x -> [floatToDigits base (abs x) | base <- [3, 10]])
  fractions "layouts" $ \x ->
    [ layout places x ""
    | layout <- [showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt]
    , places <- Nothing : map Just [-1, 0, 2, 20]
    ]
  -- Just below a power of two, GHC's first digit may be 0.
  fractions "showHFloat" (\x -> [showHFloat x "" | abs (significand x) < 0.99])
  fractions "whole" (\x -> (properFraction x, round x, floor x, ceiling x, toRational x))
  fractions "parts" (\x -> (significand x, exponent x, isDenormalized x, scaleFloat (-70) x))
  checkAll (name ++ " read") (\(Numeral text) -> decoded (read text))
  checkAll (name ++ " fromInteger") (\(Long n) -> decoded (fromInteger n))
  checkAll (name ++ " fromRational") $ \(Long n, Long d) ->
    decoded (fromRational (toRational n / toRational (abs d + 1)))
  checkAll (name ++ " encodeFloat") $ \(Long m, e) ->
    [ decoded (encodeFloat m (e + far))
    | m /= negate (bit 63) -- GHC loses the sign of this one
    , far <- [0, high - 64, low - 64, low - 110, low - 330]
    ]
  checkAll (name ++ " long encodeFloat") $ \(Long m, Long n, e) ->
    [decoded (encodeFloat (shiftL m 3000 + n) (e - far)) | far <- [0, 3000, 3100 - low, 9000]]
  forM_ [low - floatDigits zero .. high - 1] $ \e -> print (encodeFloat 1 e :: a)
  forM_ [1 / zero, -1 / zero, zero / zero, negate zero] $ \x -> do
    print (x, decoded x, toRational x, significand x, exponent x, scaleFloat 3 x)
    print (properFraction x, truncate x, round x, floor x, ceiling x, fromEnum x)

main :: IO ()
main = do
  family "Double" (0 :: Double)
  family "Float" (0 :: Float)
  print [reads text :: [(Double, String)] | text <- ["1.", "1e", "0x1F.5", "(-1e3)", "1E+2x", ".5"]]
  print [readFloat text :: [(Double, String)] | text <- ["12", "1.5e2x", "-1", " 1", "NaN", "0x10"]]
