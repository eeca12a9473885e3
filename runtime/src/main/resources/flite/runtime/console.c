/*
 * Text and ports, over the platform's single bytes.
 */

typedef void ByteSink(unsigned char byte);

static int has_written;

static void put_output(unsigned char byte) {
  has_written = 1;
  console_put(byte);
}

/* Writes UTF-8, or U+FFFD for a number that is no character. */
static void put_character(ByteSink *put, Word code) {
  unsigned char bytes[3];
  int count = 0;
  unsigned lead = 0;
  if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) {
    code = 0xfffd;
  }
  if (code >= 0x80) {
    /* Each further byte takes six bits of the code, and one bit of room in the first byte. */
    Word room = 0x40;
    for (; code >= room; code >>= 6, room >>= 1) {
      bytes[count++] = (unsigned char)(0x80 | (code & 0x3f));
    }
    lead = (unsigned)(0x100 - 2 * room);
  }
  put((unsigned char)(lead | code));
  while (count > 0) {
    put(bytes[--count]);
  }
}

static void put_decimal(ByteSink *put, Word number) {
  unsigned char digits[HOST_BITS / 3];
  int count = 0;
  do {
    digits[count++] = (unsigned char)('0' + number % 10);
    number /= 10;
  } while (number != 0);
  while (count > 0) {
    put(digits[--count]);
  }
}

static Word prim_emit(Word character) {
  if (LIKELY(character < INT(0x80))) {
    put_output((unsigned char)INT_VALUE(character));
  } else {
    put_character(put_output, (Word)INT_VALUE(character));
  }
  return 0;
}

static Word prim_emit_int(Word integer) {
  SignedWord value = INT_VALUE(integer);
  if (value < 0) {
    put_output('-');
    value = -value;
  }
  put_decimal(put_output, (Word)value);
  return 0;
}

static Word prim_store(Word port, Word value) {
  if (port == 0) {
    put_output((unsigned char)INT_VALUE(value));
  } else {
    port_write(INT_VALUE(port), INT_VALUE(value));
  }
  return 0;
}

static Word prim_load(Word port) {
  return INT(port == 0 ? console_get() : port_read(INT_VALUE(port)));
}

static Word prim_has_written(void) {
  return INT(has_written);
}
