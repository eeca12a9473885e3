main = if length "ab" == 2 then () else 1
