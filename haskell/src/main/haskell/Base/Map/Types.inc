-- The types that the text in Base/Containers has for maps with keys of any type.
#define KEY k
#define MAP Map k
#define OTHER_KEY j
#define OTHER_MAP Map j
