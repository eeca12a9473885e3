/*
 * A RISC-V core without a controller: each line is a bit of mie, and a cause of traps.
 */

static void board_controller_start(void) {
  BOARD_CSR_WRITE(BOARD_MIE, 0);
}

static void board_controller_stop(void) {
  BOARD_CSR_WRITE(BOARD_MIE, 0);
}

static void board_line_enable(int line) {
  BOARD_CSR_SET(BOARD_MIE, 1u << line);
}

static void board_line_forget(int line) {
  (void)line;
}

static void board_line_release(int line) {
  board_line_enable(line);
}

void board_interrupt(void) {
  int line = (int)(BOARD_CSR_READ(BOARD_MCAUSE) & 31);
  if (!board_serve(line)) {
    BOARD_CSR_CLEAR(BOARD_MIE, 1u << line);
  }
}
