size Leaf = 0
size (Fork l r) = size l + size r

main = size (Fork Leaf (Just 1))

-- exit: 3
-- err: no match in 'size'
