/*
 * Text and ports, over the platform's single bytes.
 */

typedef void ByteSink(unsigned char byte);

SHARED int has_written;

static void put_output(unsigned char byte) {
  has_written = 1;
  console_put(byte);
}

/* Writes UTF-8, or U+FFFD for a number that is no character. */
static void put_character(ByteSink *put, Word code) {
  Word lead = 0;
  int shift = 0;
  if (code > 0x10ffff || code - 0xd800 < 0x800) {
    code = 0xfffd;
  }
  if (code >= 0x80) {
    /* Each further byte takes six bits of the code, and one bit of room in the first byte. */
    for (lead = 0x40; code >> shift >= lead; lead >>= 1) {
      shift += 6;
    }
    lead = 0 - 2 * lead;
  }
  for (; shift >= 0; shift -= 6, lead = 0x80) {
    put((unsigned char)(lead | code >> shift));
    code &= ((Word)1 << shift) - 1;
  }
}

/* Divides by ten and gives the remainder. A small program spares itself the library's division. */
static ALWAYS_INLINE unsigned take_digit(Word *number) {
  Word rest = *number;
#if IS_SMALL
  for (*number = 0; rest >= 10;) {
    Word tens = 1, part = 10;
    for (; rest - part >= part; part += part) {
      tens += tens;
    }
    rest -= part;
    *number += tens;
  }
#else
  *number /= 10;
  rest %= 10;
#endif
  return (unsigned)rest;
}

static void put_decimal(ByteSink *put, Word number) {
  unsigned char digits[HOST_BITS / 3];
  unsigned char *end = digits;
  do {
    *end++ = (unsigned char)('0' + take_digit(&number));
  } while (number != 0);
  while (end != digits) {
    put(*--end);
  }
}

static Word prim_emit(Word character) {
  if (!IS_SMALL && LIKELY(character < INT(0x80))) {
    put_output((unsigned char)INT_VALUE(character));
  } else {
    put_character(put_output, (Word)INT_VALUE(character));
  }
  return 0;
}

static Word prim_emit_int(Word integer) {
  Word magnitude = (Word)INT_VALUE(integer);
  if (LESS(integer, 0)) {
    put_output('-');
    magnitude = 0 - magnitude;
  }
  put_decimal(put_output, magnitude);
  return 0;
}

static Word prim_store(Word port, Word value) {
  if (port == 0) {
    put_output((unsigned char)INT_VALUE(value));
  } else {
    write_port(INT_VALUE(port), INT_VALUE(value));
  }
  return 0;
}

static Word prim_load(Word port) {
  return INT(port == 0 ? console_get() : read_port(INT_VALUE(port)));
}

static Word prim_has_written(void) {
  return INT(has_written);
}

static ALWAYS_INLINE Word prim_end_text(void) {
  console_keep();
  return 0;
}

/* What Haskell's library knows of standard input, output and error. */
enum { STANDARD_FILES = 3 };
SHARED Word console_settings[STANDARD_FILES];

static ALWAYS_INLINE Word prim_set_settings(Word stream, Word settings) {
  console_settings[INT_VALUE(stream)] = settings;
  return 0;
}
