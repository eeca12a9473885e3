/*
 * The direct machine: the elements of unboxed arrays.
 *
 * A width is in bytes, and is a constant wherever the element's type is known. An integer is read
 * without a sign. A double is kept as words, since on a 32-bit target its address may be no multiple
 * of eight.
 */

typedef uint16_t MAY_ALIAS Bytes2;
typedef uint32_t MAY_ALIAS Bytes4;

static ALWAYS_INLINE Word read_integer(const Word *bytes, Word width, Word index) {
  size_t i = (size_t)INT_VALUE(index);
  return width == INT(1)   ? INT(((const unsigned char *)bytes)[i])
         : width == INT(2) ? INT(((const Bytes2 *)bytes)[i])
         : width == INT(4) ? INT(((const Bytes4 *)bytes)[i])
                           : bytes[i];
}

static ALWAYS_INLINE Word write_integer(Word *bytes, Word width, Word index, Word value) {
  size_t i = (size_t)INT_VALUE(index);
  if (width == INT(1)) {
    ((unsigned char *)bytes)[i] = (unsigned char)INT_VALUE(value);
  } else if (width == INT(2)) {
    ((Bytes2 *)bytes)[i] = (uint16_t)INT_VALUE(value);
  } else if (width == INT(4)) {
    ((Bytes4 *)bytes)[i] = (uint32_t)INT_VALUE(value);
  } else {
    bytes[i] = value;
  }
  return 0;
}

typedef union {
  float real;
  uint32_t bits;
} FloatBits;

static ALWAYS_INLINE double read_real(const Word *bytes, Word width, Word index) {
  size_t i = (size_t)INT_VALUE(index);
  if (width == INT(4)) {
    FloatBits both;
    both.bits = ((const Bytes4 *)bytes)[i];
    return (double)both.real;
  }
  return real_of_words(bytes[i * REAL_WORDS], bytes[i * REAL_WORDS + 1]);
}

static ALWAYS_INLINE Word write_real(Word *bytes, Word width, Word index, double value) {
  size_t i = (size_t)INT_VALUE(index);
  if (width == INT(4)) {
    FloatBits both;
    both.real = (float)value;
    ((Bytes4 *)bytes)[i] = both.bits;
  } else {
    bytes[i * REAL_WORDS + REAL_WORDS - 1] = HIGH_WORD(bits_of_real(value));
    bytes[i * REAL_WORDS] = LOW_WORD(bits_of_real(value));
  }
  return 0;
}
