-- The prelude's own names are not for programs.
main = primEmit 65

-- exit: 1
-- err: hidden-name.hs:2:8: error:
-- err: 'primEmit' is not defined
