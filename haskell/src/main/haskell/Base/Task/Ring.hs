-- | Queues from which an element can also leave in the middle, in constant time.
module Base.Task.Ring
  ( Ring, Place, newRing, isEmpty, pushBack, pushFront, insertAfter, pop, remove, visit
  ) where

import Base.Prim

-- | A place with no element, between the last and the first.
newtype Ring a = Ring (Place a)

-- | Its cells hold the places after it and before it.
data Place a = Place !(Cells (Place a)) a

after, before :: Place a -> IO (Place a)
after (Place links _) = readCell links 0
before (Place links _) = readCell links 1

link :: Place a -> Place a -> IO ()
link first@(Place firsts _) second@(Place seconds _) =
  writeCell firsts 0 second >> writeCell seconds 1 first

isEnd :: Ring a -> Place a -> Bool
isEnd (Ring (Place one _)) (Place other _) = sameCells one other /= 0

newPlace :: a -> IO (Place a)
newPlace x = newCells 2 nothing >>= \links -> return $! Place links x

-- | Never looked at.
nothing :: a
nothing = abort

newRing :: IO (Ring a)
newRing = newPlace nothing >>= \end -> Ring end <$ link end end

isEmpty :: Ring a -> IO Bool
isEmpty ring@(Ring end) = after end >>= \first -> return $! isEnd ring first

pushBack, pushFront :: Ring a -> a -> IO (Place a)
pushBack (Ring end) x = before end >>= \final -> insertAfter final x
pushFront (Ring end) = insertAfter end

insertAfter :: Place a -> a -> IO (Place a)
insertAfter previous x = do
  next <- after previous
  place <- newPlace x
  place <$ (link previous place >> link place next)
{-# NOINLINE insertAfter #-}

pop :: Ring a -> IO (Maybe a)
pop ring@(Ring end) = do
  first@(Place _ x) <- after end
  if isEnd ring first then return Nothing else Just x <$ remove first

-- | Afterwards it holds on to no other place, which would keep all later ones alive.
remove :: Place a -> IO ()
remove place = do
  previous <- before place
  next <- after place
  link previous next >> link place place
{-# NOINLINE remove #-}

-- | Goes through the elements in order. The action may remove the place that it is given.
visit :: Ring a -> (Place a -> a -> IO ()) -> IO ()
visit ring@(Ring end) action = after end >>= from
  where
    from place@(Place _ x)
      | isEnd ring place = return ()
      | otherwise = after place >>= \next -> action place x >> from next
