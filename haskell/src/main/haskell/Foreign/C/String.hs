-- | Text as C has it. Plain strings are in UTF-8, whatever the locale. As in GHC, a surrogate is
-- left out of one, and so is a byte that is part of no character.
module Foreign.C.String
  ( CString, CStringLen, charIsRepresentable
  , peekCString, peekCStringLen, newCString, newCStringLen, withCString, withCStringLen
    -- * One byte for each character
  , castCharToCChar, castCCharToChar, castCharToCUChar, castCUCharToChar
  , castCharToCSChar, castCSCharToChar
  , peekCAString, peekCAStringLen, newCAString, newCAStringLen, withCAString, withCAStringLen
    -- * Wide characters
  , CWString, CWStringLen
  , peekCWString, peekCWStringLen, newCWString, newCWStringLen, withCWString, withCWStringLen
  ) where

import Base.Prim (ord, unsafeChr)
import Base.Utf8 (decodeName, encode, isSurrogate)
import Foreign.C.Types
import Foreign.Marshal.Array
import Foreign.Ptr (Ptr)
import Foreign.Storable (Storable)

type CString = Ptr CChar
type CStringLen = (Ptr CChar, Int)
type CWString = Ptr CWchar
type CWStringLen = (Ptr CWchar, Int)

newCounted :: Storable a => [a] -> IO (Ptr a, Int)
newCounted units = let !count = length units in (,count) <$> newArray units

withCounted :: Storable a => [a] -> ((Ptr a, Int) -> IO b) -> IO b
withCounted units use = withArrayLen units (\count p -> use (p, count))

-- Strings of bytes

charIsRepresentable :: Char -> IO Bool
charIsRepresentable c = return (c /= '\0' && isEncodable c)

isEncodable :: Char -> Bool
isEncodable c = not (isSurrogate (ord c))

toUtf8 :: String -> [CChar]
toUtf8 text = [fromIntegral byte | c <- text, isEncodable c, byte <- encode (ord c)]

fromUtf8 :: [CChar] -> String
fromUtf8 bytes = filter isEncodable (decodeName (map (ord . castCCharToChar) bytes))

peekCString, peekCAString :: CString -> IO String
peekCString p = fromUtf8 <$> peekArray0 0 p
peekCAString p = map castCCharToChar <$> peekArray0 0 p

peekCStringLen, peekCAStringLen :: CStringLen -> IO String
peekCStringLen (p, count) = fromUtf8 <$> peekArray count p
peekCAStringLen (p, count) = map castCCharToChar <$> peekArray count p

newCString, newCAString :: String -> IO CString
newCString text = newArray0 0 (toUtf8 text)
newCAString text = newArray0 0 (map castCharToCChar text)

newCStringLen, newCAStringLen :: String -> IO CStringLen
newCStringLen text = newCounted (toUtf8 text)
newCAStringLen text = newCounted (map castCharToCChar text)

withCString, withCAString :: String -> (CString -> IO a) -> IO a
withCString text use = withArray0 0 (toUtf8 text) use
withCAString text use = withArray0 0 (map castCharToCChar text) use

withCStringLen, withCAStringLen :: String -> (CStringLen -> IO a) -> IO a
withCStringLen text use = withCounted (toUtf8 text) use
withCAStringLen text use = withCounted (map castCharToCChar text) use

-- Single characters

castCharToCChar :: Char -> CChar
castCharToCChar c = fromIntegral (ord c)

castCharToCSChar :: Char -> CSChar
castCharToCSChar c = fromIntegral (ord c)

castCharToCUChar :: Char -> CUChar
castCharToCUChar c = fromIntegral (ord c)

castCCharToChar :: CChar -> Char
castCCharToChar byte = castCUCharToChar (fromIntegral byte)

castCSCharToChar :: CSChar -> Char
castCSCharToChar byte = castCUCharToChar (fromIntegral byte)

castCUCharToChar :: CUChar -> Char
castCUCharToChar byte = unsafeChr (fromIntegral byte)

-- Wide characters

toWide :: String -> [CWchar]
toWide text = map (fromIntegral . ord) text

fromWide :: [CWchar] -> String
fromWide codes = map (toEnum . fromIntegral) codes

peekCWString :: CWString -> IO String
peekCWString p = fromWide <$> peekArray0 0 p

peekCWStringLen :: CWStringLen -> IO String
peekCWStringLen (p, count) = fromWide <$> peekArray count p

newCWString :: String -> IO CWString
newCWString text = newArray0 0 (toWide text)

newCWStringLen :: String -> IO CWStringLen
newCWStringLen text = newCounted (toWide text)

withCWString :: String -> (CWString -> IO a) -> IO a
withCWString text use = withArray0 0 (toWide text) use

withCWStringLen :: String -> (CWStringLen -> IO a) -> IO a
withCWStringLen text use = withCounted (toWide text) use
