data Point = Point { x :: Int, y :: Int }

main = 1

-- exit: 1
-- err: record.hs:1:
-- err: records
