-- Tables with their indexes and rules. A database is a value, so a transaction just keeps the old.
module Storage
  ( Database (..),
    Table (columns),
    RowId,
    emptyDatabase,
    newTable,
    findTable,
    position,
    rowCount,
    numberedRows,
    isIndexed,
    addIndex,
    rowsBetween,
    insertRow,
    deleteRow,
  )
where

import Control.Monad (forM_, when)
import Data.IntMap.Strict (IntMap)
import qualified Data.IntMap.Strict as IntMap
import Data.IntSet (IntSet)
import qualified Data.IntSet as IntSet
import Data.List (findIndex)
import Data.Map.Strict (Map)
import qualified Data.Map.Strict as Map
import Syntax
import Value

data Database = Database {tables :: !(Map Name Table), views :: !(Map Name Query)}

type RowId = Int

type Index = Map Value IntSet

data Table = Table
  { columns :: [Column],
    rows :: !(IntMap Row),
    indexes :: !(IntMap Index),
    nextId :: !RowId
  }

emptyDatabase :: Database
emptyDatabase = Database Map.empty Map.empty

newTable :: [Column] -> Table
newTable cs = Table cs IntMap.empty uniques 0
  where
    uniques = IntMap.fromList [(i, Map.empty) | (i, c) <- zip [0 ..] cs, Unique `elem` rules c]

findTable :: Name -> Database -> Either String Table
findTable name = maybe (Left ("there is no table " ++ name)) Right . Map.lookup name . tables

position :: Name -> Table -> Either String Int
position name =
  maybe (Left ("there is no column " ++ name)) Right . findIndex ((== name) . columnName) . columns

rowCount :: Table -> Int
rowCount = IntMap.size . rows

numberedRows :: Table -> [(RowId, Row)]
numberedRows = IntMap.toList . rows

isIndexed :: Int -> Table -> Bool
isIndexed i = IntMap.member i . indexes

enter :: RowId -> Row -> Int -> Index -> Index
enter rowId row i = Map.insertWith IntSet.union (row !! i) (IntSet.singleton rowId)

addIndex :: Int -> Table -> Table
addIndex i table = table {indexes = IntMap.insert i index (indexes table)}
  where
    index = IntMap.foldlWithKey' (\done rowId row -> enter rowId row i done) Map.empty (rows table)

-- The rows whose indexed column lies in a closed range, which may lack either end.
rowsBetween :: Int -> Maybe Value -> Maybe Value -> Table -> [Row]
rowsBetween i low high table =
  [rows table IntMap.! rowId | ids <- Map.elems range, rowId <- IntSet.toList ids]
  where
    range = below (above (indexes table IntMap.! i))
    above = maybe id (\bound -> Map.dropWhileAntitone (< bound)) low
    below = maybe id (\bound -> Map.takeWhileAntitone (<= bound)) high

insertRow :: Table -> Row -> Either String Table
insertRow table row = do
  forM_ (zip3 [0 ..] (columns table) row) $ \(i, column, value) ->
    forM_ (rules column) $ \rule ->
      when (breaks rule i value) $
        Left (columnName column ++ " cannot take " ++ literal value)
  return
    $! table
      { rows = IntMap.insert (nextId table) (foldr seq row row) (rows table),
        indexes = IntMap.mapWithKey (enter (nextId table) row) (indexes table),
        nextId = nextId table + 1
      }
  where
    breaks NotNull _ value = value == Null
    breaks Unique i value = value /= Null && Map.member value (indexes table IntMap.! i)

deleteRow :: Table -> (RowId, Row) -> Table
deleteRow table (rowId, row) =
  table
    { rows = IntMap.delete rowId (rows table),
      indexes = IntMap.mapWithKey (\i -> Map.update without (row !! i)) (indexes table)
    }
  where
    without ids
      | IntSet.size ids == 1 = Nothing
      | otherwise = Just (IntSet.delete rowId ids)
