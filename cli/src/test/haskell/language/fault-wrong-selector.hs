data Shape = Circle {radius :: Int} | Dot

main :: IO ()
main = print (radius Dot)

-- exit: 3
-- err: radius
