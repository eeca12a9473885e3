main = [1, undefined]

-- flags: --result never
