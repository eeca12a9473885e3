-- Simulates a hospital's emergency department, event by event, under three policies for who is
-- seen next. Exercises lazy data and records: an endless stream of patients, a log that is made as
-- it is read, derived Eq, Ord, Enum and Show, Maybe and Either, tuples, sortBy and groupBy.
--
-- Arguments: the number of days, and of patients on each.
module Main (main) where

import Data.Char (ord)
import Data.Either (partitionEithers)
import Data.Function (on)
import Data.List (delete, foldl', group, groupBy, insertBy, maximumBy, sort, sortBy, unfoldr)
import Data.Maybe (fromMaybe, listToMaybe, mapMaybe)
import Data.Ord (comparing)
import System.Environment (getArgs)

type Minute = Int

data Urgency = Critical | Serious | Minor deriving (Eq, Ord, Show, Enum)

data Station = Triage | Scanner | Laboratory | Doctor | Theatre
  deriving (Eq, Ord, Show, Enum, Bounded)

data Policy = FirstCome | MostUrgent | Quickest deriving (Eq, Show, Enum, Bounded)

data Patient = Patient
  { number :: Int,
    urgency :: Urgency,
    arrival :: Minute,
    patience :: Maybe Minute,
    plan :: [(Station, Minute)],
    waited :: Minute
  }
  deriving (Eq, Ord, Show)

data Event = Finishes Station Patient | GivesUp Station Int | Arrives Patient
  deriving (Eq, Ord, Show)

data Desk = Desk {idle :: Int, queue :: [(Minute, Patient)]}

data Hospital = Hospital
  { agenda :: Heap (Minute, Event),
    expected :: [Patient],
    desks :: [(Station, Desk)]
  }

data Walkout = Walkout {leftFrom :: Station, leftAs :: Urgency} deriving (Eq, Ord, Show)

data Discharge = Discharge {stay :: Minute, patient :: Patient} deriving (Eq, Ord, Show)

type Outcome = Either Walkout Discharge

data Summary = Summary
  { walkouts :: [(Walkout, Int)],
    waits :: [(Urgency, (Minute, Minute, Minute))],
    longest :: Maybe Discharge
  }
  deriving (Show)

-- A skew heap.
data Heap a = Empty | Heap a (Heap a) (Heap a)

merge :: Ord a => Heap a -> Heap a -> Heap a
merge Empty h = h
merge h Empty = h
merge a@(Heap x left right) b@(Heap y _ _)
  | x <= y = Heap x (merge right b) left
  | otherwise = merge b a

patients :: Int -> [Patient]
patients day = unfoldr (Just . admit) (1, 0, randoms)
  where
    randoms = drop 2 (iterate (\seed -> (seed * 48271 + 11) `mod` 2147483647) day)
    admit (n, clock, supply) = (Patient n level now limit visits 0, (n + 1, now, rest))
      where
        (draws, rest) = splitAt 8 supply
        roll i sides = draws !! i `mod` sides
        now = clock + roll 0 7
        level = toEnum (length (filter (<= roll 1 10) [1, 4]))
        limit = if level == Critical then Nothing else Just (20 + roll 2 90)
        visits =
          [(Triage, 2 + roll 3 6)]
            ++ [(Scanner, 8 + roll 4 15) | roll 5 3 == 0]
            ++ [(Laboratory, 5 + roll 4 20) | roll 5 5 < 2]
            ++ [(Doctor, 6 + roll 6 25)]
            ++ [(Theatre, 30 + roll 7 60) | level == Critical]

staff :: Station -> Int
staff Doctor = 5
staff Theatre = 3
staff _ = 2

precedence :: Policy -> (Minute, Patient) -> (Minute, Patient) -> Ordering
precedence FirstCome = comparing fst
precedence MostUrgent = comparing (\(since, p) -> (urgency p, since))
precedence Quickest = comparing (fmap snd . listToMaybe . plan . snd) <> comparing fst

schedule :: Minute -> Event -> Hospital -> Hospital
schedule time event h = h {agenda = merge (Heap (time, event) Empty Empty) (agenda h)}

deskAt :: Station -> Hospital -> Desk
deskAt station = fromMaybe (Desk (staff station) []) . lookup station . desks

setDesk :: Station -> Desk -> Hospital -> Hospital
setDesk station desk h = h {desks = (station, desk) : filter ((/= station) . fst) (desks h)}

expectNext :: Hospital -> Hospital
expectNext h = case expected h of
  [] -> h
  p : later -> schedule (arrival p) (Arrives p) h {expected = later}

handle :: Policy -> Minute -> Event -> Hospital -> (Maybe Outcome, Hospital)
handle policy now event hospital = case event of
  Arrives p -> refer p (expectNext hospital)
  Finishes station p -> refer p (release station hospital)
  GivesUp station n -> case [entry | entry <- queue desk, number (snd entry) == n] of
    [] -> (Nothing, hospital)
    entry@(_, p) : _ ->
      ( Just (Left (Walkout station (urgency p))),
        setDesk station desk {queue = delete entry (queue desk)} hospital
      )
    where
      desk = deskAt station hospital
  where
    refer p h = case plan p of
      [] -> (Just (Right (Discharge (now - arrival p) p)), h)
      (station, _) : _ -> (Nothing, enter station (deskAt station h) p h)
    enter station desk p
      | idle desk > 0 = treat p . setDesk station desk {idle = idle desk - 1}
      | otherwise = fret . setDesk station desk {queue = queue'}
      where
        queue' = insertBy (precedence policy) (now, p) (queue desk)
        fret = maybe id (\limit -> schedule (now + limit) (GivesUp station (number p))) (patience p)
    release station h = case deskAt station h of
      Desk free [] -> setDesk station (Desk (free + 1) []) h
      Desk free ((since, p) : others) ->
        treat p {waited = waited p + now - since} (setDesk station (Desk free others) h)
    treat p = case plan p of
      [] -> id
      (station, minutes) : rest -> schedule (now + minutes) (Finishes station p {plan = rest})

simulate :: Policy -> [Patient] -> [Outcome]
simulate policy arrivals = go (expectNext (Hospital Empty arrivals []))
  where
    go h = case agenda h of
      Empty -> []
      Heap (now, event) left right ->
        let (outcome, h') = handle policy now event h {agenda = merge left right}
         in maybe id (:) outcome (go h')

summarise :: [Outcome] -> Summary
summarise outcomes =
  Summary
    { walkouts = [(w, 1 + length same) | w : same <- group (sort left)],
      waits = mapMaybe spread (groupBy ((==) `on` urgency) (sortBy order (map patient treated))),
      longest = if null treated then Nothing else Just (maximum treated)
    }
  where
    (left, treated) = partitionEithers outcomes
    order = comparing urgency <> comparing waited
    spread [] = Nothing
    spread ps@(p : _) = Just (urgency p, (percentile 50, percentile 90, percentile 100))
      where
        percentile k = waited (ps !! ((length ps - 1) * k `div` 100))

main :: IO ()
main = do
  [days, count] <- map read <$> getArgs
  let review policy = do
        let summaries = [summarise (simulate policy (take count (patients d))) | d <- [1 .. days]]
            lost = sum . map snd . walkouts
        putStrLn (show policy ++ ": " ++ show (checksum (concatMap show summaries)))
        putStrLn ("  walked out: " ++ show (sum (map lost summaries)))
        putStrLn ("  worst day: " ++ show (maximumBy (comparing lost) summaries))
  mapM_ review [minBound .. maxBound]
  where
    checksum = foldl' (\total c -> (total * 31 + ord c) `mod` 1000000007) 0
