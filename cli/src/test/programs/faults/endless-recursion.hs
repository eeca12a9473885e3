-- A recursion that lacks its base case runs out of stack. It must not become a loop.
down n = 1 + onward (n - 1)
onward n = 2 * down n

main = down 10

-- engines: direct template
-- flags: --stack 256K
-- exit: 4
-- err: out of stack
