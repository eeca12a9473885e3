-- Values of IOError, and one that ends the program.
import System.IO
import System.IO.Error

main :: IO ()
main = do
  let kinds =
        [ alreadyExistsErrorType, doesNotExistErrorType, alreadyInUseErrorType, fullErrorType
        , eofErrorType, illegalOperationErrorType, permissionErrorType, userErrorType
        , resourceVanishedErrorType ]
      kindTests =
        [ isAlreadyExistsErrorType, isDoesNotExistErrorType, isAlreadyInUseErrorType
        , isFullErrorType, isEOFErrorType, isIllegalOperationErrorType, isPermissionErrorType
        , isUserErrorType, isResourceVanishedErrorType ]
      errorTests =
        [ isAlreadyExistsError, isDoesNotExistError, isAlreadyInUseError, isFullError, isEOFError
        , isIllegalOperation, isPermissionError, isUserError, isResourceVanishedError ]
      errors = [mkIOError kind "place" Nothing Nothing | kind <- kinds]
      plain = userError "why"
      full = plain `ioeSetErrorType` eofErrorType `ioeSetLocation` "f" `ioeSetHandle` stdin
  mapM_ print errors
  print [filter test kinds == [kind] | (test, kind) <- zip kindTests kinds]
  print [filter test errors == [e] | (test, e) <- zip errorTests errors]
  mapM_ print [plain, userError "", full, ioeSetFileName full "a", ioeSetErrorString full "so"]
  print (annotateIOError (ioeSetFileName plain "old") "g" Nothing (Just "new"))
  print (ioeGetErrorType full, ioeGetLocation full, ioeGetHandle full, ioeGetFileName full)
  print (map ioeGetErrorString [plain, full])
  let _unused = ioError plain
  putStr "before"
  putChar '\n'
  readFile "no/such/file" >>= putStr

-- exit: 3
-- err: no/such/file: openFile: does not exist (No such file or directory)
-- out: place: already exists
-- out: place: does not exist
-- out: place: resource busy
-- out: place: resource exhausted
-- out: place: end of file
-- out: place: illegal operation
-- out: place: permission denied
-- out: place: user error
-- out: place: resource vanished
-- out: [True,True,True,True,True,True,True,True,True]
-- out: [True,True,True,True,True,True,True,True,True]
-- out: user error (why)
-- out: user error
-- out: {handle: <stdin>}: f: end of file (why)
-- out: a: f: end of file (why)
-- out: {handle: <stdin>}: f: end of file (so)
-- out: new: g: user error (why)
-- out: (end of file,"f",Just {handle: <stdin>},Nothing)
-- out: ["why","end of file"]
-- out: before
