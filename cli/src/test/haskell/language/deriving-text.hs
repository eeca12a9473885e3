-- Derived Show and Read.
infixr 5 :*
infixl 6 `Plus`

data Term = Lit Int | Term :* Term | Term `Plus` Term | (:/) Int Int | Int :? Int | Nil
  deriving (Eq, Read, Show)
data Record a = Record {field :: a, (<+>) :: Maybe Int, _x' :: ()} | Bare {} | (:&) {l, r :: Int}
  deriving (Eq, Read, Show)
newtype Age = Age Int deriving (Eq, Read, Show)
newtype Named = Named {unNamed :: Double} deriving (Eq, Read, Show)
data Größe = Größe {maß :: Int} deriving (Eq, Read, Show)

roundTrip :: (Eq a, Read a, Show a) => a -> IO ()
roundTrip x = putStrLn (show x ++ if read (show x) == x then "" else " is not read back")

main :: IO ()
main = do
  roundTrip (Lit (-1) :* (Lit 2 :* Nil))
  roundTrip ((Lit 1 `Plus` Lit 2) `Plus` Nil :* Nil)
  roundTrip [(:/) 1 (-2), (-1) :? 2]
  roundTrip (Just (Record (-1) (Just (-2)) ()), Bare :: Record (), (:&) 1 2 :: Record ())
  roundTrip (Just (Age (-3)), Named (-0.5), Größe 1)
  putStrLn (showsPrec 11 Nil (showsPrec 10 (Lit 1) (showsPrec 6 (Nil :* Nil) "")))
  print (read " ( ( Lit  1 ) :* Nil ) " :: Term, read "Named{unNamed=2}" :: Named)
  print (reads "Age 1 rest" :: [(Age, String)], reads "Age -1" :: [(Age, String)])
  print (readsPrec 11 "Age 1" :: [(Age, String)], reads "Ages 1" :: [(Age, String)])
  print (readsPrec 11 "Named {unNamed = 1}" :: [(Named, String)])

-- out: Lit (-1) :* (Lit 2 :* Nil)
-- out: (Lit 1 `Plus` Lit 2) `Plus` Nil :* Nil
-- out: [(:/) 1 (-2),(-1) :? 2]
-- out: (Just (Record {field = -1, (<+>) = Just (-2), _x' = ()}),Bare,(:&) {l = 1, r = 2})
-- out: (Just (Age (-3)),Named {unNamed = -0.5},Größe {maß = 1})
-- out: NilLit 1(Nil :* Nil)
-- out: (Lit 1 :* Nil,Named {unNamed = 2.0})
-- out: ([(Age 1," rest")],[(Age (-1),"")])
-- out: ([],[])
-- out: [(Named {unNamed = 1.0},"")]
