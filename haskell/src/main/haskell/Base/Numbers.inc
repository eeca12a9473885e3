-- Macros that declare a newtype of a number, which is shown and read as that number.

#define NUMBER(T, BASE, CLASSES) \
  newtype T = T BASE deriving CLASSES; \
  instance Show T where { showsPrec precedence (T n) = showsPrec precedence n }; \
  instance Read T where { readsPrec precedence s = [(T n, t) | (n, t) <- readsPrec precedence s] }

#define INTEGRAL_CLASSES Eq, Ord, Enum, Bounded, Num, Real, Integral, Bits, FiniteBits

#define INTEGRAL(T, BASE) NUMBER(T, BASE, (INTEGRAL_CLASSES, Storable))
