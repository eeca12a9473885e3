main = emit 'a' (Just 2)

-- flags: --result always
-- out: aJust 2
