/*
 * A Cortex-M's own interrupt controller. All lines have one priority, so no handler interrupts
 * another. SysTick's exception comes here too, as line -1, which has no bit in these registers.
 */

#define BOARD_NVIC_ENABLE 0xe000e100u
#define BOARD_NVIC_DISABLE 0xe000e180u
#define BOARD_NVIC_UNPEND 0xe000e280u
#define BOARD_ICSR BOARD_WORD(0xe000ed04u)

static void flite_nvic_write(uint32_t registers, int line) {
  if (line >= 0) {
    BOARD_WORD(registers + 4 * (uint32_t)(line >> 5)) = 1u << (line & 31);
    __asm__ volatile("dsb" ::: "memory");
  }
}

static void flite_controller_stop(void) {
  uint32_t offset;
  for (offset = 0; offset < 32; offset += 4) {
    BOARD_WORD(BOARD_NVIC_DISABLE + offset) = UINT32_MAX;
    BOARD_WORD(BOARD_NVIC_UNPEND + offset) = UINT32_MAX;
  }
}

static void flite_controller_start(void) {
  flite_controller_stop();
}

static void flite_line_enable(int line) {
  flite_nvic_write(BOARD_NVIC_ENABLE, line);
}

/* The write that has cleared the device may still be on its way. */
static void flite_line_forget(int line) {
  __asm__ volatile("dsb" ::: "memory");
  flite_nvic_write(BOARD_NVIC_UNPEND, line);
}

static void flite_line_release(int line) {
  flite_line_enable(line);
}

void flite_interrupt(void) {
  int line = (int)(BOARD_ICSR & 0x1ff) - 16;
  if (!flite_serve(line)) {
    flite_nvic_write(BOARD_NVIC_DISABLE, line);
  }
}
