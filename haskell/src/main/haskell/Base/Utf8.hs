-- | UTF-8, which is the encoding of text unless a program chooses another, whatever the locale.
module Base.Utf8 (encode, decodeRest, malformed, isSurrogate, encodeName, decodeName) where

import Base.Prim
import Base.Waiting (getByte)

-- | As on the console, a surrogate becomes U+FFFD.
encode :: Int -> [Int]
encode code
  | code < 0x80 = [code]
  | code < 0x800 = [0xC0 + bits 6, more 0]
  | isSurrogate code = encode 0xFFFD
  | code < 0x10000 = [0xE0 + bits 12, more 6, more 0]
  | otherwise = [0xF0 + bits 18, more 12, more 6, more 0]
  where
    bits from = code `shiftRightInt` from
    more from = 0x80 + andInt (bits from) 0x3F

-- | Reads the rest of a character from a file, given a first byte from 0x80 up.
decodeRest :: Int -> Int -> IO Int
decodeRest file lead
  | lead < 0xC0 = return malformed
  | lead < 0xE0 = more 1 0x80 (lead - 0xC0)
  | lead < 0xF0 = more 2 0x800 (lead - 0xE0)
  | otherwise = more 3 0x10000 (lead - 0xF0)
  where
    -- A sequence of this length is right only for the codes from "least" up.
    more :: Int -> Int -> Int -> IO Int
    more 0 least code
      | code < least || code > 0x10FFFF || isSurrogate code = return malformed
      | otherwise = return code
    more missing least code = do
      byte <- getByte file
      if andInt byte 0xC0 == 0x80
        then more (missing - 1) least $! extend code byte
        else return malformed
{-# NOINLINE decodeRest #-}

-- | What 'decodeRest' gives for bytes that are no character. No primitive fails with this number.
malformed :: Int
malformed = -100

extend :: Int -> Int -> Int
extend code byte = shiftLeftInt code 6 + andInt byte 0x3F

isSurrogate :: Int -> Bool
isSurrogate code = code >= 0xD800 && code < 0xE000

-- Names of files, arguments and variables may be any bytes. As in GHC, a byte that is part of no
-- character stands as a surrogate, so that it comes back as it was.

encodeName :: String -> [Int]
encodeName = concatMap (bytes . ord)
  where
    bytes code = if code >= 0xDC80 && code <= 0xDCFF then [code - 0xDC00] else encode code

decodeName :: [Int] -> String
decodeName [] = []
decodeName (lead : rest)
  | lead < 0x80 = unsafeChr lead : decodeName rest
  | code <= 0x10FFFF && encode code == lead : more = unsafeChr code : decodeName after
  | otherwise = unsafeChr (0xDC00 + lead) : decodeName rest
  where
    count = length (takeWhile (<= lead) [0xC0, 0xE0, 0xF0])
    (more, after) = splitAt count rest
    code = foldl extend (andInt lead (0x3F `shiftRightInt` count)) more
