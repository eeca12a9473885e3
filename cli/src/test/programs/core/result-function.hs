main x = x

-- out: <function>
