-- | Strings, and the types that a string literal can have under OverloadedStrings.
module Data.String (String, IsString (..), lines, words, unlines, unwords) where

class IsString a where
  fromString :: String -> a

-- | Takes every list, so that a literal used as a list is a string.
instance a ~ Char => IsString [a] where
  fromString text = text
