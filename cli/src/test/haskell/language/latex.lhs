Both literate styles give code; the text around them is skipped.

\begin{code}
module Main where

main :: IO ()
main = do
  putStrLn "\\end{code} within a string"
\end{code}

A block may go on after some text: {- this opens no comment.

\begin{code}
  print answer
 where answer = 42
\end{code}

-- out: \end{code} within a string
-- out: 42
