-- With brackets, hiding takes only the type. Without, it takes a constructor of that name too.
import Data.Monoid hiding (Product, Sum ())

type Sum = Int

data Pair = Product Sum Sum deriving (Show)

main :: IO ()
main = print (Sum 1 <> Sum 2, Product 3 4)

-- out: (Sum {getSum = 3},Product 3 4)
