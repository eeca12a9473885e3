-- | UTF-16, UTF-32, and the encodings whose text opens with a byte-order mark.
module Base.Handle.Codecs (utf8_bom, utf16, utf16le, utf16be, utf32, utf32le, utf32be) where

import Base.Handle
import Base.Handle.Encoding (TextEncoding (..))
import Base.Handle.Input (endOfFile)
import Base.Prim
import Base.System (stepBack)
import Base.Utf8
import Base.Waiting (getByte)
import Control.Monad (when, (>=>))
import Data.IORef

utf8_bom, utf16, utf16le, utf16be, utf32, utf32le, utf32be :: TextEncoding
utf8_bom = marked "UTF-8BOM" form8 []
utf16 = marked "UTF-16" (form16 BigEndian) [form16 LittleEndian]
utf16le = unmarked "UTF16-LE" (form16 LittleEndian) -- GHC has the hyphen there.
utf16be = unmarked "UTF-16BE" (form16 BigEndian)
utf32 = marked "UTF-32" (form32 BigEndian) [form32 LittleEndian]
utf32le = unmarked "UTF-32LE" (form32 LittleEndian)
utf32be = unmarked "UTF-32BE" (form32 BigEndian)

-- Characters as bytes

-- | The bytes of a code, and how to read a code from a file, or else 'endOfFile' or a failure.
data Form = Form {bytesOf :: Int -> [Int], readCode :: Int -> IO Int}

data Order = BigEndian | LittleEndian

form8 :: Form
form8 = Form encode $ \file ->
  getByte file >>= \byte -> if byte < 0x80 then return byte else decodeRest file byte

form16, form32 :: Order -> Form
form16 order = Form (concatMap (unitBytes order 2) . units) next
  where
    units code
      | code < 0x10000 = [code]
      | otherwise = [0xD800 + (code - 0x10000) `div` 0x400, 0xDC00 + code `mod` 0x400]
    next file = do
      first <- readUnit order 2 file
      if isSurrogate first then pair first <$> readUnit order 2 file else return first
    pair high low
      | high < 0xDC00 && low >= 0xDC00 && low < 0xE000 =
          0x10000 + (high - 0xD800) * 0x400 + (low - 0xDC00)
      | otherwise = malformed
form32 order = Form (unitBytes order 4) (fmap valid . readUnit order 4)
  where
    valid code = if isSurrogate code then malformed else code

unitBytes :: Order -> Int -> Int -> [Int]
unitBytes order size unit =
  lowestFirst order [andInt (unit `shiftRightInt` (8 * i)) 0xFF | i <- [0 .. size - 1]]

-- | Reads a number of so many bytes. One that is beyond Unicode is 'malformed'.
readUnit :: Order -> Int -> Int -> IO Int
readUnit order size file = unit <$> readBytes size file
  where
    unit bytes = case span (>= 0) bytes of
      (_, []) -> foldr extend 0 (lowestFirst order bytes)
      (_ : _, [result]) | result == endOfFile -> malformed
      (_, result : _) -> result
    extend byte higher = if higher < 0 || higher > 0x10FF then malformed else higher * 0x100 + byte

-- | Ends early with 'endOfFile' or a failure, if it meets one.
readBytes :: Int -> Int -> IO [Int]
readBytes 0 _ = return []
readBytes count file = do
  byte <- getByte file
  if byte < 0 then return [byte] else (byte :) <$> readBytes (count - 1) file

-- | Is its own inverse.
lowestFirst :: Order -> [Int] -> [Int]
lowestFirst BigEndian = reverse
lowestFirst LittleEndian = id

-- Marks

unmarked :: String -> Form -> TextEncoding
unmarked name form = encoding
  where
    encoding = Coded name (\h -> return (codec encoding h (return form) (return []) form))

-- | Writes the usual form, after its mark. Reads that too, unless the mark of another comes first.
marked :: String -> Form -> [Form] -> TextEncoding
marked name usual others = encoding
  where
    encoding = Coded name $ \h -> do
      found <- newIORef Nothing
      unwritten <- newIORef (markOf usual)
      let reading = readIORef found >>= maybe choose return
          choose = do
            form <- takeMark usual others (fileOf h)
            form <$ writeIORef found (Just form)
      return (codec encoding h reading (readIORef unwritten <* writeIORef unwritten []) usual)

markOf :: Form -> [Int]
markOf form = bytesOf form 0xFEFF

takeMark :: Form -> [Form] -> Int -> IO Form
takeMark usual others file = do
  bytes <- readBytes (length (markOf usual)) file
  case filter ((== bytes) . markOf) (usual : others) of
    form : _ -> return form
    [] -> usual <$ stepBack file (length (filter (>= 0) bytes))

-- Text

-- | Takes the form to read, the bytes that are due before any text, and the form to write. Adds the
-- handle's newlines.
codec :: TextEncoding -> Handle -> IO Form -> IO [Int] -> Form -> Codec
codec encoding h reading opening writing = Codec encoding next peek put
  where
    untranslated = reading >>= \form -> readCode form (fileOf h)
    peek = do
      form <- reading
      code <- readCode form (fileOf h)
      code <$ when (code >= 0) (stepBack (fileOf h) (length (bytesOf form code)))
    next = do
      code <- untranslated
      settings <- settingsOf h
      if code == ord '\r' && settings `has` crlfIn then peek >>= afterReturn else return code
    afterReturn code
      | code == ord '\n' = untranslated
      | code >= endOfFile = return (ord '\r')
      | otherwise = return code
    put location text = opening >>= putBytes location >> mapM_ (putCode location . ord) text
    putCode location !code = do
      whenNotClosed location h
      settings <- settingsOf h
      when (code == ord '\n' && settings `has` crlfOut) (putCode location (ord '\r'))
      putBytes location (bytesOf writing (if isSurrogate code then 0xFFFD else code))
    putBytes location = mapM_ (putByte (fileOf h) >=> checked location h)
