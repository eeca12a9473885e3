-- Dropping the let leaves f, and the constant that it mentions, out of main's reach.
limit = length "ab" + 1

f n = (limit, n)

main = print (let x = f in 0)

-- out: 0
