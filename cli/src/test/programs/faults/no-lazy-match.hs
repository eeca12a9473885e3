second xs = y where (_ : y : _) = xs

main = second [1]

-- exit: 3
-- err: no match
-- err: no-lazy-match.hs:1
