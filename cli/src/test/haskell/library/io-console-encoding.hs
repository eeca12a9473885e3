-- A standard handle takes no encoding but UTF-8 and Latin-1.
import System.IO

main :: IO ()
main = hSetEncoding stdout utf16

-- not Haskell: GHC's standard handles take any encoding
-- exit: 3
-- err: <stdout>: hSetEncoding: illegal operation (a standard handle takes only UTF-8 or Latin-1)
