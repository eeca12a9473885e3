/*
 * A RISC-V core without a controller: each line is a bit of mie, and a cause of traps.
 */

static void flite_controller_start(void) {
  BOARD_CSR_WRITE(BOARD_MIE, 0);
}

static void flite_controller_stop(void) {
  BOARD_CSR_WRITE(BOARD_MIE, 0);
}

static void flite_line_enable(int line) {
  BOARD_CSR_SET(BOARD_MIE, 1u << line);
}

static void flite_line_forget(int line) {
  (void)line;
}

static void flite_line_release(int line) {
  flite_line_enable(line);
}

void flite_interrupt(void) {
  int line = (int)(BOARD_CSR_READ(BOARD_MCAUSE) & 31);
  if (!flite_serve(line)) {
    BOARD_CSR_CLEAR(BOARD_MIE, 1u << line);
  }
}
