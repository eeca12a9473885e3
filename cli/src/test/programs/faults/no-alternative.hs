name n =
  case n of
    1 -> 10

main = name 1 + name 2

-- exit: 3
-- err: no match in 'name'
-- err: no-alternative.hs:2
