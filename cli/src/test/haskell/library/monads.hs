-- Control.Monad, Control.Applicative and Data.Functor, and the instances that they work on.
import Control.Applicative
import Control.Monad
import Control.Monad.Fail ()
import Data.Char (isDigit)
import Data.Functor
import Data.Functor.Identity

-- Leaves every method that it can to the default.
newtype Parser a = Parser {parse :: String -> [(a, String)]}

instance Functor Parser where fmap = liftM
instance Applicative Parser where { pure x = Parser (\text -> [(x, text)]); (<*>) = ap }
instance Monad Parser where p >>= f = Parser (parse p >=> \(x, rest) -> parse (f x) rest)
instance Alternative Parser where { empty = Parser mempty; p <|> q = Parser (parse p <> parse q) }
instance MonadPlus Parser

digit :: Parser Char
digit = mfilter isDigit (Parser (\text -> [(c, rest) | c : rest <- [text]]))

note :: Int -> (String, Int)
note n = (show n, n)

main :: IO ()
main = do
  print (parse (many digit) "12", parse (some digit) "12x", parse (optional digit) "1")
  print (map (`parse` "12") [digit <* digit, digit *> digit, digit >> digit, mzero `mplus` digit])
  print ([succ, pred] <*> "bd", "bd" <**> [succ, pred], liftA2 (,) "ab" "c", "ab" *> "cd")
  print (join ["a", "b"], replicateM 2 "ab", filterM (const [True, False]) "ab", msum ["a", "b"])
  print (do { Just x <- [Just 1, Nothing]; return x }, do { [x] <- Just "ab"; Just x })
  print (liftA succ (Just 1), liftA3 (,,) (Just 1) (Just 2) Nothing `asTypeOf` Just (0, 0, 0))
  print [succ <$> Right 0, Right 1 >>= Left, Left 1 <* Left 2, Right 1 *> pure 2]
  print (1 <$ "ab", Just 1 $> 'a', Just 1 <&> succ, void (Just 1), succ <$!> Just 1, "ab" <* "cd")
  print (((,) <$> succ <*> pred) 5, (succ >>= (,)) 5, liftA2 (+) succ pred 5, pure 1 ())
  print (note 1 >>= note . succ, (note <=< note) 3, note =<< note 4, ("a", succ) <*> note 5)
  print (("a", "b", 1) >>= (,,) "c" "d", pure succ <*> ("a", (), "b", 1), fmap succ (1, 2, 3))
  print (forM [1, 2] note, forM_ [1, 2] note, sequence [note 1], sequence_ [note 1, note 2])
  print (zipWithM (\a b -> note (a + b)) [1, 2] [3 ..], zipWithM_ (const note) "ab" [3 ..])
  print (foldM (\s -> note . (+ s)) 0 [1, 2], foldM_ (\s -> note . (+ s)) 0 [1, 2])
  print (mapAndUnzipM (Just . note) [1, 2], replicateM_ 2 (note 1), replicateM (-1) (note 1))
  let [a, b, c, d, e] = map note [1 .. 5]
  print (liftM2 (,) a b, liftM3 (,,) a b c, liftM4 (,,,) a b c d, liftM5 (,,,,) a b c d e)
  print ((,) <$> ZipList "ab" <*> pure 1, ZipList "a" <|> ZipList "xy" <|> empty)
  print (unwrapMonad (succ <$> WrapMonad "a" <|> (pure 1 >> empty) <|> pure succ <*> pure 'c'))
  print (Just (Identity 1 + 2), Identity 1 >>= pure, read "Identity 2" :: Identity Int)
  print (Const "a" <*> Const "b" <* pure 1, getConst (Const 1 * 2), read "Const 2" :: Const Int ())
  forM_ [1 .. 4] $ \n -> when (odd n) (putStr "odd ") >> unless (n < 4) (putStrLn "last")

-- out: ([("12",""),("1","2"),("","12")],[("12","x"),("1","2x")],[(Just '1',""),(Nothing,"1")])
-- out: [[('1',"")],[('2',"")],[('2',"")],[('1',"2")]]
-- out: ("ceac","caec",[('a','c'),('b','c')],"cdcd")
-- out: ("ab",["aa","ab","ba","bb"],["ab","a","b",""],"ab")
-- out: ([1],Nothing)
-- out: (Just 2,Nothing)
-- out: [Right 1,Left 1,Left 1,Right 2]
-- out: ([1,1],Just 'a',Just 2,Just (),Just 2,"aabb")
-- out: ((6,4),(6,5),10,1)
-- out: (("12",2),("33",3),("44",4),("a5",6))
-- out: (("ac","bd",1),("a",(),"b",2),(1,2,4))
-- out: (("12",[1,2]),("12",()),("1",[1]),("12",()))
-- out: (("46",[4,6]),("34",()))
-- out: (("13",3),("13",()))
-- out: (Just (["1","2"],[1,2]),("11",()),("",[]))
-- out: (("12",(1,2)),("123",(1,2,3)),("1234",(1,2,3,4)),("12345",(1,2,3,4,5)))
-- out: (ZipList {getZipList = [('a',1),('b',1)]},ZipList {getZipList = "ay"})
-- out: "bd"
-- out: (Just (Identity 3),Identity 1,Identity 2)
-- out: (Const "ab",2,Const 2)
-- out: odd odd last
