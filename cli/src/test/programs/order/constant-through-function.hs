-- tick can reach emit through a function, so it is evaluated afresh. quiet cannot.
say c = emit c 1
tick = say '*'
ticks = [tick, tick]
quiet = [1, 2]

main = print (sum ticks + sum ticks + sum quiet)

-- out: ****7
