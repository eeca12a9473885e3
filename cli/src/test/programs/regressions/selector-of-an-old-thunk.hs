-- With -O0 and -DFLITE_GC_STRESS, a collection turns a selector that is about to be entered into
-- its field: a thunk in the old space that already has a value.
main =
  () >>
  (print (let { n = length [1 .. 6]; pair = divMod 0 (n .|. 1) } in pair `seq` n `seq` (let { !b = case pair of { ~(q, r) -> 0 < r } } in Left 0)))

-- out: Left 0
