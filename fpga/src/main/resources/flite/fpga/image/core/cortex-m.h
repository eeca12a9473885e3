/*
 * A Cortex-M's mask of interrupts, and the caches of an M7.
 *
 *   BOARD_INSTRUCTION_CACHE, BOARD_DATA_CACHE   not 0 if that one is to be turned on
 */

#define BOARD_INTERRUPTS_ON 0

#define BOARD_CCR BOARD_WORD(0xe000ed14u)
#define BOARD_CCSIDR BOARD_WORD(0xe000ed80u)
#define BOARD_CSSELR BOARD_WORD(0xe000ed84u)
#define BOARD_ICIALLU BOARD_WORD(0xe000ef50u)
#define BOARD_DCISW BOARD_WORD(0xe000ef60u)
#define BOARD_CCR_DATA_CACHE (1u << 16)
#define BOARD_CCR_INSTRUCTION_CACHE (1u << 17)

#define flite_barrier() __asm__ volatile("dsb\n\tisb" ::: "memory")
#define flite_core_wait() __asm__ volatile("dsb\n\twfi" ::: "memory")

static inline void flite_invalidate_data_cache(void) {
  uint32_t shape, set, way;
  BOARD_CSSELR = 0;
  flite_barrier();
  shape = BOARD_CCSIDR;
  for (set = 0; set <= (shape >> 13 & 0x7fff); set++) {
    for (way = 0; way <= (shape >> 3 & 0x3ff); way++) {
      BOARD_DCISW = way << 30 | set << 5;
    }
  }
}

static inline void flite_turn_on_cache(uint32_t bit) {
  flite_barrier();
  BOARD_CCR |= bit;
  flite_barrier();
}

/* A data cache that is on already holds what start-up has written, which must not be dropped. */
static inline void flite_core_start(void) {
  if (BOARD_INSTRUCTION_CACHE != 0) {
    BOARD_ICIALLU = 0;
    flite_turn_on_cache(BOARD_CCR_INSTRUCTION_CACHE);
  }
  if (BOARD_DATA_CACHE != 0 && !(BOARD_CCR & BOARD_CCR_DATA_CACHE)) {
    flite_invalidate_data_cache();
    flite_turn_on_cache(BOARD_CCR_DATA_CACHE);
  }
}

static inline uint32_t flite_lock(void) {
  uint32_t mask;
  __asm__ volatile("mrs %0, primask\n\tcpsid i" : "=r"(mask) : : "memory");
  return mask;
}

static inline void flite_unlock(uint32_t mask) {
  __asm__ volatile("msr primask, %0\n\tisb" : : "r"(mask) : "memory");
}
