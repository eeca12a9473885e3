-- Data.Array, and how lazy it is.
import Data.Array
import Data.Foldable

fibs :: Array Int Integer
fibs = listArray (0, 80) (0 : 1 : [fibs ! (n - 1) + fibs ! (n - 2) | n <- [2 ..]])

main :: IO ()
main = do
  let letters = listArray (-1, 2) "abcdef" :: Array Int Char
      none = listArray (1, 0) undefined :: Array Int Char
      grid = array ((0, 'a'), (1, 'b')) [(i, show i) | i <- range ((0 :: Int, 'a'), (1, 'b'))]
  print (fibs ! 80, Just letters, none)
  print (bounds grid, indices grid, grid ! (1, 'a'))
  print (elems letters, assocs letters)
  print (letters // [(0, 'x'), (2, 'y'), (0, 'z')], letters ! 0)
  print (accumArray (flip (:)) [] (False, True) [(odd n, n) | n <- [1 .. 5 :: Int]])
  print (accum max letters [(1, 'a'), (-1, 'q')])
  print (ixmap (1, 2 :: Integer) (negate . subtract 1 . fromInteger) letters)
  print (accumArray (+) 0 (0, 2) [(n `mod` 3, n) | n <- [1 .. 20000 :: Int]])

  print (array (1, 3) [(2 :: Int, 'b'), (1, undefined)] ! 2)
  print (listArray (1, 2 :: Int) ('a' : 'b' : undefined))
  print (length (fmap undefined letters), bounds (listArray ('a', 'z') []))
  print (accumArray (+) undefined (1, 2 :: Int) ([] :: [(Int, Int)]) `seq` ())

  print (fmap succ letters, 'x' <$ none)
  print (toList letters, foldl (flip (:)) [] letters, foldr' (:) [] letters)
  print (foldl' (flip (:)) [] letters, foldr1 const letters, foldl1 (const id) letters)
  print (null none, maximum letters, minimum letters, 'c' `elem` letters, sum fibs)
  print (foldr const 'z' letters, foldMap show letters)
  traverse (\c -> fromEnum c <$ putChar c) letters >>= print
  print (letters == letters, none == listArray (5, 2) "", letters == ixmap (0, 3) pred letters)
  print (compare (listArray (1, 1) "b") (listArray (2 :: Int, 2) "a"), none < letters)
  print (read " array (1,2) [(2,'b'),(1,'a')]" :: Array Int Char)
  print (read (show (Just letters)) == Just letters)
  putChar (letters ! 3)

-- exit: 3
-- err: ndex
-- out: (23416728348467685,Just (array (-1,2) [(-1,'a'),(0,'b'),(1,'c'),(2,'d')]),array (1,0) [])
-- out: (((0,'a'),(1,'b')),[(0,'a'),(0,'b'),(1,'a'),(1,'b')],"(1,'a')")
-- out: ("abcd",[(-1,'a'),(0,'b'),(1,'c'),(2,'d')])
-- out: (array (-1,2) [(-1,'a'),(0,'z'),(1,'c'),(2,'y')],'b')
-- out: array (False,True) [(False,[4,2]),(True,[5,3,1])]
-- out: array (-1,2) [(-1,'q'),(0,'b'),(1,'c'),(2,'d')]
-- out: array (1,2) [(1,'b'),(2,'a')]
-- out: array (0,2) [(0,66663333),(1,66670000),(2,66676667)]
-- out: 'b'
-- out: array (1,2) [(1,'a'),(2,'b')]
-- out: (4,('a','z'))
-- out: ()
-- out: (array (-1,2) [(-1,'b'),(0,'c'),(1,'d'),(2,'e')],array (1,0) [])
-- out: ("abcd","dcba","abcd")
-- out: ("dcba",'a','d')
-- out: (True,'d','a',True,61305790721611590)
-- out: ('a',"'a''b''c''d'")
-- out: abcdarray (-1,2) [(-1,97),(0,98),(1,99),(2,100)]
-- out: (True,True,False)
-- out: (LT,True)
-- out: array (1,2) [(1,'a'),(2,'b')]
-- out: True
