/*
 * Haskell's named ports and registers. Where their devices are not there, each write is shown
 * instead, and a read gives what was last written. The interpreter's PortTrace is the twin of that.
 */

#if !defined(FLITE_NO_MAIN) || defined(FLITE_DESKTOP_BOARD) || BOARD_STANDS_IN
#define HAS_REGISTERS 0
#else
#define HAS_REGISTERS 1
#endif

#if !HAS_REGISTERS || BOARD_EMULATED
static void trace_port(Word number) {
#define TRACE_NAME(port, name) \
  if (number == INT(port)) report_text(name);
  NAMED_PORTS(TRACE_NAME)
  (void)number;
}

static void trace_value(uint32_t value) {
  report_text(" = ");
  put_decimal(put_fault, value);
  report_put('\n');
}
#else
#define trace_port(number) ((void)0)
#define trace_value(value) ((void)0)
#endif

#if HAS_REGISTERS
#define prim_read_port(number) INT(read_port(INT_VALUE(number)))
#define prim_read_register(address, width) peek_integer((uint32_t)INT_VALUE(address), width)
#define prim_write_register(address, width, value) \
  poke_integer((uint32_t)INT_VALUE(address), width, value)

static ALWAYS_INLINE Word prim_write_port(Word number, Word value) {
  trace_port(number);
  trace_value((uint32_t)INT_VALUE(value));
  write_port(INT_VALUE(number), INT_VALUE(value));
  return 0;
}
#else
/* So many registers keep their values. Another takes the place of the one that came first. */
enum { TRACED_REGISTERS = 32 };

SHARED uint32_t traced_ports[PORT_COUNT + 1];
SHARED uint32_t traced_addresses[TRACED_REGISTERS];
SHARED uint32_t traced_values[TRACED_REGISTERS];
SHARED size_t traced_count;

/* Ports may have any numbers, so each is known by its position among them. */
static MAYBE_UNUSED uint32_t *traced_port(Word number) {
  uint32_t *value = traced_ports;
#define FIND_PORT(port, name)            \
  if (number == INT(port)) return value; \
  value++;
  NAMED_PORTS(FIND_PORT)
  (void)number;
  return value;
}

#define prim_read_port(number) INT(*traced_port(number))

static MAYBE_UNUSED Word prim_write_port(Word number, Word value) {
  trace_port(number);
  trace_value(*traced_port(number) = (uint32_t)INT_VALUE(value));
  return 0;
}

static uint32_t *traced_register(Word address) {
  for (size_t i = 0; i < AT_MOST(traced_count, TRACED_REGISTERS); i++) {
    if (traced_addresses[i] == (uint32_t)INT_VALUE(address)) {
      return &traced_values[i];
    }
  }
  return NULL;
}

static MAYBE_UNUSED Word prim_read_register(Word address, Word width) {
  const uint32_t *value = traced_register(address);
  return value == NULL ? 0 : INT(*value & (UINT32_MAX >> (32 - 8 * INT_VALUE(width))));
}

static MAYBE_UNUSED Word prim_write_register(Word address, Word width, Word value) {
  uint32_t bits = (uint32_t)INT_VALUE(address);
  (void)width;
  if (traced_register(address) == NULL) {
    traced_addresses[traced_count++ % TRACED_REGISTERS] = bits;
  }
  report_text("0x");
  for (int shift = 28; shift >= 0; shift -= 4) {
    report_put((unsigned char)"0123456789abcdef"[bits >> shift & 15]);
  }
  trace_value(*traced_register(address) = (uint32_t)INT_VALUE(value));
  return 0;
}
#endif
