module Store.Table (Table, Entry (..), Sized (..), empty, (<>), Store.Table.lookup, type') where

import Prelude hiding ((<>))

infixr 5 <>

newtype Table = Table [Entry]
data Entry = Entry {key :: Int, value :: String}

class Sized a where
  size, double :: a -> Int
  double = (* private) . size

instance Sized Table where
  size (Table entries) = length entries

private, type' :: Int
private = 2
type' = 3

empty :: Table
empty = Table []

(<>) :: Entry -> Table -> Table
entry <> Table entries = Table (entry : entries)

lookup :: Int -> Table -> Maybe String
lookup k (Table entries) = Prelude.lookup k [(key e, value e) | e <- entries]
