-- Scoped type variables and type applications.
data Proxy a = Proxy
data Some = forall a. (Show a, Bounded a) => Some a

class Named a where
  nameOf :: Proxy a -> String
  pairWith :: b -> a -> (b, a)
  pairWith x y = (x, y :: a)

instance Named Int where
  nameOf _ = "Int"

instance Named Bool where
  nameOf _ = "Bool"

instance (Named a, Named b) => Named (a -> b) where
  nameOf _ = nameOf (Proxy :: Proxy a) ++ " -> " ++ nameOf (Proxy @b)

everything :: forall a. (Bounded a, Enum a) => [a]
everything = [low ..]
  where
    low :: a
    low = minBound

convert :: (Integral a, Num b) => a -> b
convert = fromIntegral

flipped :: forall b a. (Show a, Show b) => a -> b -> String
flipped a b = show @a a ++ show @b b

contextFirst :: Show b => a -> b -> String
contextFirst _ = show

largest :: Some -> String
largest (Some (_ :: t)) = show (maxBound :: t)

main :: IO ()
main = do
  putStrLn (nameOf (Proxy :: Proxy (Int -> Bool -> Int)))
  print (everything @Bool, everything @Ordering, read @Int "12", convert @Int @Double 3)
  print (convert @_ @Float 2, flipped @Double @Int 1 2, contextFirst @Double 1 2)
  print (Left @Int @Bool 1, Nothing @(), pure @Maybe 'a', mempty @[Int], pairWith @Int @Float 1 2)
  print (largest (Some False), (\(x :: Double) -> x) 1, fmap @((,) Int) not (1, True))
  n :: Float <- return 2
  let m :: Double = 3
      same = (\x -> (x :: c)) :: forall c. c -> c
  print (n, m, same 'a', same (), fromIntegral @Int @Word 3, maxBound @Char)

-- out: Int -> Bool -> Int
-- out: ([False,True],[LT,EQ,GT],12,3.0)
-- out: (2.0,"12.0","2.0")
-- out: (Left 1,Nothing,Just 'a',[],(1.0,2))
-- out: ("True",1.0,(1,False))
-- out: (2.0,3.0,'a',(),3,'\1114111')
