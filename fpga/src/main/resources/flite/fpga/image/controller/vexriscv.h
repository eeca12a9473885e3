/*
 * The 32 lines of VexRiscv, which is LiteX's usual core, in two control registers of its own.
 */

#define BOARD_VEX_MASK 0xbc0
#define BOARD_VEX_PENDING 0xfc0

static void flite_controller_start(void) {
  BOARD_CSR_WRITE(BOARD_VEX_MASK, 0);
  flite_core_listen();
}

static void flite_controller_stop(void) {
  BOARD_CSR_WRITE(BOARD_VEX_MASK, 0);
}

static void flite_line_enable(int line) {
  BOARD_CSR_SET(BOARD_VEX_MASK, 1u << line);
}

static void flite_line_forget(int line) {
  (void)line;
}

static void flite_line_release(int line) {
  flite_line_enable(line);
}

void flite_interrupt(void) {
  uint32_t asking = BOARD_CSR_READ(BOARD_VEX_PENDING) & BOARD_CSR_READ(BOARD_VEX_MASK);
  int line;
  for (line = 0; asking != 0; line++, asking >>= 1) {
    if ((asking & 1) && !flite_serve(line)) {
      BOARD_CSR_CLEAR(BOARD_VEX_MASK, 1u << line);
    }
  }
}
