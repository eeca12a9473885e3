/*
 * RISC-V's platform-level interrupt controller, for its first context. A line that has been claimed
 * makes no request until it is completed, so that is how it is held.
 */

#define BOARD_PLIC_PRIORITY(line) BOARD_WORD(BOARD_CONTROLLER + 4 * (line))
#define BOARD_PLIC_ENABLE(line) BOARD_WORD(BOARD_CONTROLLER + 0x2000 + 4 * ((line) >> 5))
#define BOARD_PLIC_THRESHOLD BOARD_WORD(BOARD_CONTROLLER + 0x200000)
#define BOARD_PLIC_CLAIM BOARD_WORD(BOARD_CONTROLLER + 0x200004)

static void flite_controller_start(void) {
  int line;
  for (line = 0; line <= BOARD_LAST_LINE; line += 32) {
    BOARD_PLIC_ENABLE(line) = 0;
  }
  BOARD_PLIC_THRESHOLD = 0;
  flite_core_listen();
}

static void flite_controller_stop(void) {
  BOARD_CSR_WRITE(BOARD_MIE, 0);
}

static void flite_line_enable(int line) {
  BOARD_PLIC_ENABLE(line) |= 1u << (line & 31);
  /* This comes last: QEMU 7.2 looks for requests anew when a priority is written, but not an enable. */
  BOARD_PLIC_PRIORITY(line) = 1;
}

static void flite_line_forget(int line) {
  (void)line;
}

static void flite_line_release(int line) {
  BOARD_PLIC_CLAIM = (uint32_t)line;
}

void flite_interrupt(void) {
  int line = (int)BOARD_PLIC_CLAIM;
  if (line != 0 && flite_serve(line)) {
    flite_line_release(line);
  }
}
