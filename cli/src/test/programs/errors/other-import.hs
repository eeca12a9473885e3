import qualified Data.Map as Map

main = 1

-- exit: 1
-- err: other-import.hs:1:
-- err: Data.Map
