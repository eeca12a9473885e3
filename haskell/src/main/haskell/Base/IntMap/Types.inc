-- The types that the text in Base/Containers has for maps with integer keys.
#define KEY Key
#define MAP IntMap
#define OTHER_KEY Key
#define OTHER_MAP IntMap
