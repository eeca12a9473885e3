import Check
import Control.Exception
import Control.Monad (forM_)
import Data.Int
import Data.Word
import Numeric.Natural
import Samples
import System.IO (stdout)
import Text.Printf

-- | A field, up to its modifiers.
newtype Field = Field String deriving Show

instance Arbitrary Field where
  arbitrary = do
    flags <- scaled (min 3) (listOf (elements "-+ 0#"))
    width <- elements ["", "", "1", "6", "12", "25"]
    precision <- elements ["", "", "", ".", ".0", ".1", ".3", ".12"]
    pure (Field ('%' : flags ++ width ++ precision))

-- | Writes what it is asked for.
data Echo = Echo

instance PrintfArg Echo where
  formatArg _ (FieldFormat width precision adjust sign alternate modifiers letter) =
    shows (width, precision, isLeft <$> adjust, isPlus <$> sign, alternate, modifiers, letter)
    where
      isLeft how = case how of { LeftAdjust -> True; ZeroPad -> False }
      isPlus how = case how of { SignPlus -> True; SignSpace -> False }

-- | Takes the endings of the fields, and what makes the argument.
fields :: (Arbitrary a, Show a, PrintfArg b) => String -> String -> (a -> b) -> IO ()
fields name endings from = forM_ "abcd" $ \round ->
  check (name ++ [round]) $ \(Field field) x ->
    [printf (field ++ ending ++ "|") (from x) :: String | ending <- words endings]

main :: IO ()
main = do
  let whole = "d i v u x X o b llx Lo hhd"
  fields "Int" (whole ++ " hhx hu lb") (id :: Int -> Int)
  fields "Int8" (whole ++ " hx") (id :: Int8 -> Int8)
  fields "Int64" whole (id :: Int64 -> Int64)
  fields "Word16" whole (id :: Word16 -> Word16)
  fields "Word" whole (id :: Word -> Word)
  fields "Natural" whole (id :: Natural -> Natural)
  fields "Integer" "d v" (\(Long n) -> n)
  fields "Char" "d x hu" (id :: Char -> Char)
  fields "String" "s v" (id :: String -> String)
  fields "Double" "e E f F g G v" (\(Fraction x) -> x :: Double)
  fields "Float" "e f g v" (\(Fraction x) -> x :: Float)
  fields "special" "e F g" (\n -> fromIntegral (n `mod` 3 - 1 :: Int) / 0 :: Double)
  fields "Echo" "d v ld" (\() -> Echo)
  check "star" (printf "%*d%% %.*s" :: Int -> Int -> Int -> String -> String)
  check "stars" (printf "%0*.*f" :: Int -> Int -> Double -> String)
  check "characters" (printf "%c%3c%-3v%03c" :: Char -> Char -> Char -> Word8 -> String)
  check "lazy" (\n x -> take n (printf "abc%sdef" (x :: String) :: String))
  hPrintf stdout "%s and %d\n" "handles" (2 :: Int)
  printf "no arguments\n"
  forM_ (words "%s %x %hhx %c %.1c %5-d %l % %d%d %*d none") $ \format ->
    try (evaluate (length (printf format (-300 :: Integer) :: String)))
      >>= either (\(ErrorCall message) -> putStrLn message) print
