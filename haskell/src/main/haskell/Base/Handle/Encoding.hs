-- | Choosing a handle's encoding.
module Base.Handle.Encoding
  ( TextEncoding (..), utf8, latin1, char8, localeEncoding
  , hSetEncoding, hGetEncoding, hSetBinaryMode
  ) where

import Base.Handle
import Data.IORef (writeIORef)

-- | Every handle knows the first two. Any other has a name, and makes a codec for each file.
data TextEncoding = Utf8 | Latin1 | Coded String (Handle -> IO Codec)

instance Show TextEncoding where
  show Utf8 = "UTF-8"
  show Latin1 = "ISO-8859-1"
  show (Coded name _) = name

utf8, localeEncoding, latin1, char8 :: TextEncoding
utf8 = Utf8
localeEncoding = Utf8
latin1 = Latin1
char8 = Latin1

hSetEncoding :: Handle -> TextEncoding -> IO ()
hSetEncoding h Utf8 = change h (binary + bytewise) 0 >> dropCodec h
hSetEncoding h Latin1 = change h binary bytewise >> dropCodec h
hSetEncoding h@(File _ _ _ codec _) (Coded _ newCodec) = do
  change h (binary + bytewise) 0
  newCodec h >>= writeIORef codec . Just
hSetEncoding h _ = illegal "hSetEncoding" h "a standard handle takes only UTF-8 or Latin-1"

hGetEncoding :: Handle -> IO (Maybe TextEncoding)
hGetEncoding h = encoding <$> codecOf h <*> settingsOf h
  where
    encoding (Just codec) _ = Just (encodingOf codec)
    encoding Nothing settings
      | settings `has` binary = Nothing
      | settings `has` bytewise = Just Latin1
      | otherwise = Just Utf8

hSetBinaryMode :: Handle -> Bool -> IO ()
hSetBinaryMode h isBinary = do
  change h (binary + bytewise + crlfIn + crlfOut) (if isBinary then binary + bytewise else 0)
  dropCodec h

dropCodec :: Handle -> IO ()
dropCodec (File _ _ _ codec _) = writeIORef codec Nothing
dropCodec _ = return ()
