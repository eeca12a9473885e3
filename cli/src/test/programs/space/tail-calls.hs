isEven n = n == 0 || isOdd (n - 1)
isOdd n = n /= 0 && isEven (n - 1)

-- The callee is not known until run time.
bounce fs n = if n == 0 then 0 else head fs (tail fs) $! n - 1

main = print (isEven 1000001, bounce (repeat bounce) 1000000)

-- engines: direct template
-- flags: --heap 32K --stack 4K
-- out: (False,0)
