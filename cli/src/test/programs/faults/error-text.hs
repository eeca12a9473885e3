main = error "100%s \"größe\" ??/\nsecond line"

-- exit: 3
-- err: 100%s "größe" ??/ second line
-- err: error-text.hs:1
