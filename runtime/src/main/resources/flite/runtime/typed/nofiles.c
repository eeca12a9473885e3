/*
 * What a Haskell program has in place of hosted/files.c if it opens no file, or runs inside firmware:
 * the console as files 0, 1 and 2, and no others.
 */

enum { FAILED_MISSING = -2, FAILED_INVALID = -10, FAILED_UNSEEKABLE = -11 };
enum { STEP_BACK = 3 };

SHARED uint32_t recent_input; /* the last four bytes read, the latest lowest */
SHARED int unread_input;      /* how many of them are to be read again */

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

#define prim_has_input() INT(unread_input > 0 || console_has_input())

static inline MAYBE_UNUSED Word prim_get_byte(Word number) {
  (void)number;
  return INT(get_next_byte());
}

static inline MAYBE_UNUSED Word prim_put_byte(Word number, Word byte) {
  if (number == INT(1)) {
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

static MAYBE_UNUSED Word prim_flush(Word number) {
  (void)number;
  flush_standard_files();
  return INT(0);
}

static MAYBE_UNUSED Word prim_is_terminal(Word number) {
  return INT(is_terminal((int)INT_VALUE(number)));
}

#define prim_close prim_flush
#define prim_give_byte(byte) ((void)(byte), INT(0))
#define prim_open(mode) ((void)(mode), INT(FAILED_MISSING))
