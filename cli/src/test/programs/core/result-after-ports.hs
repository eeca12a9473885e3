-- Only the console counts as output.
main = st32 2 255 (ld32 3 0 (\v -> v + 7))

-- out: 7
