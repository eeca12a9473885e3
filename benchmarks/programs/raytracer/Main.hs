-- Moves planets under gravity, then ray-traces them above a chequered floor, with shadows,
-- highlights and reflections. Exercises floating point: strict and lazy records of Doubles, a Num
-- instance, square roots, powers and trigonometry. Results are rounded, so that the last bit of a
-- sine does not matter.
--
-- Arguments: the number of steps of the motion, and the width of the picture in pixels.
module Main (main) where

import Data.List (foldl', minimumBy, tails)
import Data.Maybe (mapMaybe)
import Data.Ord (comparing)
import System.Environment (getArgs)
import Text.Printf (printf)
import Vector

data Body = Body {mass :: !Double, position :: !Vector, velocity :: !Vector}

data Ray = Ray {origin :: !Vector, direction :: !Vector}

data Shape = Sphere Vector Double | Plane Vector Double

data Material = Material {pigment :: Vector -> Vector, gloss :: Double, mirror :: Double}

data Object = Object Shape Material

data Light = Light {source :: Vector, tint :: Vector}

-- Only the nearest hit ever needs its point and its normal.
data Hit = Hit {distance :: !Double, point :: Vector, normal :: Vector, material :: Material}

-- A sun, and light planets in circular orbits that are too far apart to be chaotic.
system :: [Body]
system = Body 1 0 0 : map planet [1 .. 8]
  where
    planet n = Body 1e-6 (radius *^ outward) (recip (sqrt radius) *^ onward)
      where
        radius = 1 + 0.6 * n
        outward = Vector (cos (2.4 * n)) 0 (sin (2.4 * n))
        onward = unit (cross outward (Vector 0 1 0) + Vector 0 (0.1 * sin n) 0)

advance :: Double -> [Body] -> [Body]
advance dt bodies = foldr seq moved moved
  where
    moved = map move bodies
    move body = body {position = position body + dt *^ v, velocity = v}
      where
        v = velocity body + dt *^ foldl' (+) 0 (map (pull body) bodies)
    pull body other = mass other / (square * sqrt square) *^ offset
      where
        offset = position other - position body
        square = dot offset offset + 1e-9

energy :: [Body] -> Double
energy bodies = kinetic - potential
  where
    kinetic = sum [mass b * norm (velocity b) ^ 2 / 2 | b <- bodies]
    potential =
      sum [mass a * mass b / norm (position a - position b) | a : rest <- tails bodies, b <- rest]

scene :: [Body] -> [Object]
scene bodies = Object (Plane (Vector 0 1 0) (-1.2)) tiles : zipWith ball [0 ..] bodies
  where
    tiles = Material chequer 10 0.3
    chequer p = if even (floor (vx p) + floor (vz p) :: Int) then grey 0.9 else grey 0.2
    ball n body = Object (Sphere centre (0.6 + 0.5 * mass body)) (Material bands (20 + 5 * n) 0.4)
      where
        centre = position body
        hue = 0.5 *^ (1 + Vector (cos n) (cos (n + 2)) (cos (n + 4)))
        bands p = (0.8 + 0.2 * sin (6 * atan2 (vz d) (vx d) + 9 * vy d)) *^ hue
          where
            d = p - centre

lights :: [Light]
lights = [Light (Vector 8 10 (-6)) (Vector 0.8 0.7 0.6), Light (Vector (-9) 6 (-3)) (grey 0.4)]

intersect :: Ray -> Object -> Maybe Hit
intersect ray (Object shape surface) = case shape of
  Plane up height
    | abs slope < 1e-9 -> Nothing
    | otherwise -> hitAt ((height - dot up (origin ray)) / slope) (const up)
    where
      slope = dot up (direction ray)
  Sphere centre radius
    | discriminant < 0 -> Nothing
    | otherwise -> hitAt (along - sqrt discriminant) (\p -> unit (p - centre))
    where
      offset = centre - origin ray
      along = dot offset (direction ray)
      discriminant = along * along - dot offset offset + radius * radius
  where
    hitAt t normalAt
      | t > 1e-6 = let p = origin ray + t *^ direction ray in Just (Hit t p (normalAt p) surface)
      | otherwise = Nothing

trace :: [Object] -> Int -> Ray -> Vector
trace objects bounces ray = case mapMaybe (intersect ray) objects of
  [] -> sky
  hits -> shade (minimumBy (comparing distance) hits)
  where
    sky = (0.6 + 0.4 * vy (direction ray)) *^ Vector 0.5 0.7 1
    shade hit = clarity *^ (sum (map lit lights) + reflected) + (1 - clarity) *^ sky
      where
        clarity = exp (-0.02 * distance hit)
        onward = Ray (point hit) (reflect (normal hit) (direction ray))
        colour = pigment (material hit) (point hit)
        reflected
          | bounces == 0 = 0
          | otherwise = mirror (material hit) *^ trace objects (bounces - 1) onward
        lit light
          | facing <= 0 || any ((< norm way) . distance) blockers = 0
          | otherwise = tint light * (facing *^ colour + grey highlight)
          where
            way = source light - point hit
            facing = dot (normal hit) (unit way)
            blockers = mapMaybe (intersect (Ray (point hit) (unit way))) objects
            highlight = max 0 (dot (direction onward) (unit way)) ** gloss (material hit)

-- The ray through a place on the screen, which is one unit wide and centred on zero.
camera :: Double -> Double -> Ray
camera x y = Ray eye (unit (forward + spread * x *^ right + spread * y *^ cross forward right))
  where
    eye = Vector 1.3 3.1 (-9.7)
    forward = unit (negate eye)
    right = unit (cross (Vector 0 1 0) forward)
    spread = 2 * tan (pi / 6)

-- The mean colours of 64 by 24 cells, each of which covers many pixels.
render :: [Object] -> Int -> [[Vector]]
render objects width = [[cell row column | column <- [0 .. 63]] | row <- [0 .. 23]]
  where
    side = width `div` 64
    cell row column =
      recip (fromIntegral (2 * side * side))
        *^ foldl' (+) 0 [pixel x y | y <- covered (2 * side) row, x <- covered side column]
    covered count i = [i * count .. (i + 1) * count - 1]
    pixel x y = trace objects 4 (camera (onScreen x - 0.5) (0.375 - onScreen y))
    onScreen i = (fromIntegral i + 0.5) / fromIntegral width

glyph :: Vector -> Char
glyph colour = " .:-=+*#%@" !! min 9 (truncate (9 * dot colour (Vector 0.3 0.59 0.11)))

main :: IO ()
main = do
  [steps, width] <- map read <$> getArgs
  let bodies = foldl' (flip advance) system (replicate steps 0.002)
      picture = render (scene bodies) width
      Vector red green blue = sum (concat picture)
  printf "energy: %.4f before, %.4f after\n" (1e6 * energy system) (1e6 * energy bodies)
  mapM_ (putStrLn . map glyph) picture
  printf "light: %.1f %.1f %.1f\n" red green blue
