data Box = Box !Int

main = case Box (error "forced") of Box _ -> 1

-- exit: 3
-- err: forced
