/*
 * What a Haskell program has in place of hosted/files.c inside firmware: the console as files 0, 1
 * and 2, and no other files, arguments or variables.
 */

enum { FAILED_MISSING = -2, FAILED_INVALID = -10, FAILED_UNSEEKABLE = -11 };
enum { STEP_BACK = 3, STANDARD_FILES = 3 };

static Word console_settings[STANDARD_FILES];
static uint32_t recent_input; /* the last four bytes read, the latest lowest */
static int unread_input;      /* how many of them are to be read again */

static NOINLINE MAYBE_UNUSED int get_next_byte(void) {
  int byte;
  if (unread_input > 0) {
    return recent_input >> 8 * --unread_input & 0xff;
  }
  byte = console_get();
  if (byte >= 0) {
    recent_input = recent_input << 8 | (uint32_t)byte;
  }
  return byte;
}

static inline MAYBE_UNUSED Word prim_get_byte(Word number) {
  SignedWord file = INT_VALUE(number);
  return file < 0 ? console_settings[~file] : INT(get_next_byte());
}

static inline MAYBE_UNUSED Word prim_put_byte(Word number, Word byte) {
  SignedWord file = INT_VALUE(number);
  if (file < 0) {
    console_settings[~file] = byte;
  } else if (file == 1) {
    put_output((unsigned char)INT_VALUE(byte));
  } else {
    report_put((unsigned char)INT_VALUE(byte));
  }
  return INT(0);
}

static MAYBE_UNUSED Word prim_seek(Word number, Word offset, Word origin) {
  (void)number;
  if (INT_VALUE(origin) != STEP_BACK) {
    return INT(FAILED_UNSEEKABLE);
  }
  unread_input += (int)INT_VALUE(offset);
  return INT(0);
}

static MAYBE_UNUSED Word prim_resize(Word number, Word size) {
  (void)number;
  (void)size;
  return INT(FAILED_INVALID);
}

static MAYBE_UNUSED Word prim_take_byte(void) {
  return INT(-1);
}

#define ALWAYS_GIVES(primitive, result)              \
  static MAYBE_UNUSED Word primitive(Word operand) { \
    (void)operand;                                   \
    return INT(result);                              \
  }

ALWAYS_GIVES(prim_give_byte, 0)
ALWAYS_GIVES(prim_open, FAILED_MISSING)
ALWAYS_GIVES(prim_close, 0)
ALWAYS_GIVES(prim_flush, 0)
ALWAYS_GIVES(prim_is_terminal, 0)
ALWAYS_GIVES(prim_find_argument, -1)
ALWAYS_GIVES(prim_find_variable, -1)
