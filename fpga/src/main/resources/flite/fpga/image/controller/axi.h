/*
 * AMD's AXI interrupt controller. Its registers to set and clear an enable are optional.
 */

#define BOARD_INTC_STATUS BOARD_WORD(BOARD_CONTROLLER + 0x00)
#define BOARD_INTC_ENABLE BOARD_WORD(BOARD_CONTROLLER + 0x08)
#define BOARD_INTC_ACKNOWLEDGE BOARD_WORD(BOARD_CONTROLLER + 0x0c)
#define BOARD_INTC_MASTER BOARD_WORD(BOARD_CONTROLLER + 0x1c)

static void flite_controller_start(void) {
  BOARD_INTC_ENABLE = 0;
  BOARD_INTC_ACKNOWLEDGE = UINT32_MAX;
  BOARD_INTC_MASTER = 3; /* its output, and its inputs from hardware */
  flite_core_listen();
}

static void flite_controller_stop(void) {
  BOARD_INTC_ENABLE = 0;
}

static void flite_line_enable(int line) {
  BOARD_INTC_ENABLE |= 1u << line;
}

static void flite_line_forget(int line) {
  BOARD_INTC_ACKNOWLEDGE = 1u << line;
}

static void flite_line_release(int line) {
  flite_line_enable(line);
}

void flite_interrupt(void) {
  uint32_t asking = BOARD_INTC_STATUS & BOARD_INTC_ENABLE;
  int line;
  for (line = 0; asking != 0; line++, asking >>= 1) {
    if ((asking & 1) && !flite_serve(line)) {
      BOARD_INTC_ENABLE &= ~(1u << line);
    }
  }
}
